import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { useRefusal } from './use-role';

interface AuthorLinkProps {
  href: string;
  /** Completes "Only authors can". */
  deed: string;
  children: ReactNode;
}

/** A page's main action, which a viewer sees as a disabled button that says why. */
export function AuthorLink({ href, deed, children }: AuthorLinkProps) {
  const refusal = useRefusal('author', deed);
  if (refusal) return <Button disabledReason={refusal}>{children}</Button>;
  return (
    <Link href={href} className={buttonStyles({ variant: 'primary' })}>
      {children}
    </Link>
  );
}
