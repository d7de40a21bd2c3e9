'use client';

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
        actions={<NewDraftLink />}
      />
      <PromptSearch>{(prompts) => <LibraryTable prompts={prompts} />}</PromptSearch>
    </>
  );
}
