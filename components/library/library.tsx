'use client';

import { useHasRole } from '@/components/account/use-role';
import { ImportLink } from '@/components/import/import-link';
import { PageHeader } from '@/components/ui/page-header';
import { FirstSteps } from './first-steps';
import { LibraryTable } from './library-table';
import { NewDraftLink } from './new-draft-link';
import { PromptSearch } from './prompt-search';

export function Library() {
  const mayWrite = useHasRole('author');
  return (
    <>
      <PageHeader
        title="Library"
        description="Every prompt, and the version that each environment serves."
        actions={
          <>
            <ImportLink />
            <NewDraftLink />
          </>
        }
      />
      <PromptSearch whenNew={mayWrite && <FirstSteps />}>
        {(prompts) => <LibraryTable prompts={prompts} />}
      </PromptSearch>
    </>
  );
}
