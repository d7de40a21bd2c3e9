'use client';

import { Plus } from 'lucide-react';
import { AuthorLink } from '@/components/account/author-link';
import { withQuery } from '@/components/api/use-api';

/** Opens the editor on a copy of a version, or with neither prop on a new prompt. */
export function NewDraftLink({ from, version }: { from?: string; version?: string }) {
  return (
    <AuthorLink href={withQuery('/changes/new', { from, version })} deed="write drafts">
      <Plus />
      {from ? 'New version' : 'New prompt'}
    </AuthorLink>
  );
}
