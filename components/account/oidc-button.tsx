import { useMutation } from '@tanstack/react-query';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { Button } from '@/components/ui/button';
import { useHydrated } from '@/components/ui/use-hydrated';

export function OidcButton({ next }: { next: string }) {
  const hydrated = useHydrated();
  const start = useMutation({
    mutationFn: () => callApi<{ url: string }>('/oidc/start', { method: 'POST', body: { next } }),
    onSuccess: ({ url }) => location.assign(url),
    meta: KEEPS_CACHE,
  });
  return (
    <div className="mt-4 flex flex-col gap-3 border-t pt-4">
      <Button
        disabledReason={!hydrated || start.isPending ? 'Working…' : undefined}
        onClick={() => start.mutate()}
      >
        Continue with single sign-on
      </Button>
      <ErrorNotice error={start.error} />
    </div>
  );
}
