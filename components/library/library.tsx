'use client';

import { ImportLink } from '@/components/import/import-link';
import { PageHeader } from '@/components/ui/page-header';
import { LibraryTable } from './library-table';
import { NewDraftLink } from './new-draft-link';
import { PromptSearch } from './prompt-search';

export function Library() {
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
      <PromptSearch>{(prompts) => <LibraryTable prompts={prompts} />}</PromptSearch>
    </>
  );
}
