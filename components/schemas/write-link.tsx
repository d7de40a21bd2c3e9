import type { ReactNode } from 'react';
import { withQuery } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { useWriteRefusal } from './use-write-refusal';

/** Leads to the page for writing a schema, starting `from` a registered one or from nothing. */
export function WriteLink({ from, children }: { from?: string; children: ReactNode }) {
  const refusal = useWriteRefusal();
  if (refusal) return <Button disabledReason={refusal}>{children}</Button>;
  return (
    <Link href={withQuery('/schemas/new', { from })} className={buttonStyles({ variant: 'primary' })}>
      {children}
    </Link>
  );
}
