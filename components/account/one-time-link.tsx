import { useQuery } from '@tanstack/react-query';
import { Unlink } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { Loaded } from '@/components/api/loaded';
import { buttonStyles } from '@/components/ui/button-styles';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';

function onHashChange(notify: () => void) {
  window.addEventListener('hashchange', notify);
  return () => window.removeEventListener('hashchange', notify);
}

interface OneTimeLinkProps<Answer> {
  /** The route that checks the secret without using it up. */
  checkPath: string;
  /** Gets the hidden field that carries the secret, and the route's answer. */
  children: (secretField: ReactNode, answer: Answer) => ReactNode;
}

/** Says that a link is dead before anyone fills in its form. */
export function OneTimeLink<Answer>({ checkPath, children }: OneTimeLinkProps<Answer>) {
  const secret = useSyncExternalStore(
    onHashChange,
    () => location.hash.slice(1),
    () => undefined,
  );
  const check = useQuery<Answer, ApiError>({
    queryKey: [checkPath, secret],
    queryFn: () => callApi(checkPath, { method: 'POST', body: { secret } }),
    enabled: secret !== undefined,
    staleTime: Number.POSITIVE_INFINITY,
  });

  if (check.error?.code === 'not_found') {
    return (
      <EmptyState
        icon={Unlink}
        heading="h1"
        title="This link does not work"
        description={check.error.message}
      >
        <Link href="/sign-in" className={buttonStyles({ variant: 'primary' })}>
          Go to sign-in
        </Link>
      </EmptyState>
    );
  }
  const secretField = <input type="hidden" name="secret" value={secret} />;
  return <Loaded query={check}>{(answer) => children(secretField, answer)}</Loaded>;
}
