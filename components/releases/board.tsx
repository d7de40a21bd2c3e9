'use client';

import { useOpenChanges } from '@/components/changes/list/use-open-changes';
import { PromptSearch } from '@/components/library/prompt-search';
import { PageHeader } from '@/components/ui/page-header';
import { promptName } from '@/lib/library/names';
import { BoardRow } from './board-row';

export function Board() {
  // Only for their stages, which take longer to work out. A change without one is shown as open.
  const stages = new Map(useOpenChanges().data?.changes.map(({ id, stage }) => [id, stage]));
  return (
    <>
      <PageHeader
        title="Board"
        description="What each environment serves, and the changes on their way there."
      />
      <PromptSearch>
        {(prompts) => (
          <div className="flex flex-col gap-3">
            {prompts.map((prompt) => (
              <BoardRow key={promptName(prompt)} prompt={prompt} stages={stages} />
            ))}
          </div>
        )}
      </PromptSearch>
    </>
  );
}
