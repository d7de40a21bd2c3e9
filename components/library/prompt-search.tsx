'use client';

import { keepPreviousData } from '@tanstack/react-query';
import { LibraryBig, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Loaded } from '@/components/api/loaded';
import { useApi, withQuery } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Pager } from '@/components/ui/pager';
import type { PromptList } from '@/lib/library/list-prompts';
import { counted } from '@/lib/text/counted';
import { LibraryFilters } from './library-filters';
import { NewDraftLink } from './new-draft-link';
import { useLibraryQuery } from './use-library-query';

const PAGE_SIZE = 50;

function NoPrompts({ total }: { total: number }) {
  const { isFiltered, clear, turnTo } = useLibraryQuery();
  if (total > 0) {
    return (
      <EmptyState icon={SearchX} title="No such page" description="The list ends before this page.">
        <Button onClick={() => turnTo(1)}>Go to the first page</Button>
      </EmptyState>
    );
  }
  if (isFiltered) {
    return (
      <EmptyState
        icon={SearchX}
        title="No prompt matches"
        description="Every word must occur in a prompt's name, its owner or the text of the version nearest to production."
      >
        <Button onClick={clear}>Clear search and filters</Button>
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={LibraryBig} title="No prompts yet" description="Every prompt begins as a draft.">
      <NewDraftLink />
    </EmptyState>
  );
}

function ListFooter({ total }: { total: number }) {
  const { page, turnTo, isFiltered, clear } = useLibraryQuery();
  const pages = Math.ceil(total / PAGE_SIZE);
  function turn(to: number) {
    turnTo(to);
    scrollTo({ top: 0 });
  }
  return (
    <div className="mt-3 flex min-h-7 flex-wrap items-center gap-2 text-muted text-xs">
      <p role="status">
        {counted(total, 'prompt')}
        {pages > 1 && `, page ${page} of ${pages}`}
      </p>
      {isFiltered && (
        <Button variant="ghost" size="sm" onClick={clear}>
          Clear search and filters
        </Button>
      )}
      <Pager label="Pages" page={page} hasNext={page < pages} onTurn={turn} />
    </div>
  );
}

interface PromptSearchProps {
  children: (prompts: PromptList['prompts']) => ReactNode;
  /** Follows the list while the built-in prompt is the only one. */
  whenNew?: ReactNode;
}

/** Search, filters and paging around a view of the prompts that they find. */
export function PromptSearch({ children, whenNew }: PromptSearchProps) {
  const { filters, page, isFiltered } = useLibraryQuery();
  const path = withQuery('/prompts', { ...filters, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });
  const list = useApi<PromptList>(path, { placeholderData: keepPreviousData });
  return (
    <>
      <LibraryFilters choices={list.data?.filters} />
      <h2 className="sr-only">Results</h2>
      <Loaded query={list}>
        {({ prompts, total }) =>
          prompts.length === 0 ? (
            <NoPrompts total={total} />
          ) : (
            <div aria-busy={list.isPlaceholderData}>
              {children(prompts)}
              <ListFooter total={total} />
              {total === 1 && !isFiltered && !list.isPlaceholderData && whenNew}
            </div>
          )
        }
      </Loaded>
    </>
  );
}
