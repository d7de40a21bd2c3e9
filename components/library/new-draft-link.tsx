'use client';

import { Plus } from 'lucide-react';
import { useUser } from '@/components/account/use-user';
import { withQuery } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { hasRole } from '@/lib/auth/actor';

/** Opens the editor on a copy of a version, or with neither prop on a new prompt. */
export function NewDraftLink({ from, version }: { from?: string; version?: string }) {
  const user = useUser();
  const label = (
    <>
      <Plus />
      {from ? 'New version' : 'New prompt'}
    </>
  );
  if (!user || !hasRole(user, 'author')) {
    return (
      <Button disabledReason="Viewers cannot write drafts. Ask an admin to make you an author.">
        {label}
      </Button>
    );
  }
  return (
    <Link
      href={withQuery('/changes/new', { from, version })}
      className={buttonStyles({ variant: 'primary' })}
    >
      {label}
    </Link>
  );
}
