import { type InfiniteData, useInfiniteQuery } from '@tanstack/react-query';
import { GitPullRequestArrow } from 'lucide-react';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { Loaded } from '@/components/api/loaded';
import { withQuery } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import type { ChangeSummary } from '@/lib/gate/changes/change';
import type { ChangeList } from '@/lib/gate/changes/list-changes';
import { ChangeRows } from './change-rows';

const PAGE_SIZE = 50;

const WHEN_EMPTY = {
  open: 'A change is a draft of a new version, or a request to promote one. Choose a prompt to start one.',
  released: 'A change is released once it has the test run and the approvals that policy asks for.',
  closed: 'A change that is closed without a release stays readable here.',
};

export function StatusTab({ status }: Pick<ChangeSummary, 'status'>) {
  const list = useInfiniteQuery<ChangeList, ApiError, InfiniteData<ChangeList>, string[], number>({
    queryKey: ['/changes', status],
    queryFn: ({ pageParam: offset, signal }) =>
      callApi(withQuery('/changes', { status, limit: PAGE_SIZE, offset }), { signal }),
    initialPageParam: 0,
    getNextPageParam: (last, _pages, offset) => (last.has_more ? offset + PAGE_SIZE : undefined),
  });

  return (
    <Loaded query={list}>
      {({ pages }) => {
        // A change opened between two pages pushes a row from one into the next.
        const changes = new Map(pages.flatMap((page) => page.changes).map((change) => [change.id, change]));
        if (changes.size === 0) {
          return (
            <EmptyState
              icon={GitPullRequestArrow}
              title={`No ${status} changes`}
              description={WHEN_EMPTY[status]}
            >
              {status === 'open' && (
                <Link href="/library" className={buttonStyles({})}>
                  Go to the library
                </Link>
              )}
            </EmptyState>
          );
        }
        return (
          <>
            <ChangeRows changes={[...changes.values()]} />
            <ErrorNotice error={list.error} />
            {list.hasNextPage && (
              <Button
                className="self-center"
                disabledReason={list.isFetchingNextPage ? 'Loading…' : undefined}
                onClick={() => list.fetchNextPage()}
              >
                Show older changes
              </Button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
