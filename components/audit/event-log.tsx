import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { Loaded } from '@/components/api/loaded';
import { withQuery } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import type { AuditEvent, EventList } from '@/lib/audit/list-events';
import { counted } from '@/lib/text/counted';
import { EventDays } from './event-days';
import { useAuditFilter } from './use-audit-filter';

export function EventLog() {
  const { query, isFiltered, clear } = useAuditFilter();
  const log = useInfiniteQuery<EventList, ApiError, AuditEvent[], unknown[], number | null>({
    queryKey: ['/audit', query],
    queryFn: ({ pageParam, signal }) =>
      callApi(withQuery('/audit', { ...query, cursor: pageParam, limit: 100 }), { signal }),
    initialPageParam: null,
    getNextPageParam: (page) => page.next_cursor,
    select: ({ pages }) => pages.flatMap((page) => page.events),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={log}>
      {(events) =>
        events.length === 0 ? (
          <>
            <h2 className="sr-only">Events</h2>
            <EmptyState
              icon={SearchX}
              title="No event matches"
              description="Try fewer words, or a longer span of time."
            >
              <Button onClick={clear}>Clear search and filters</Button>
            </EmptyState>
          </>
        ) : (
          <div aria-busy={log.isPlaceholderData}>
            <EventDays events={events} />
            <ErrorNotice error={log.error} />
            <div className="flex min-h-7 flex-wrap items-center gap-2 text-muted text-xs">
              <p role="status">
                {log.hasNextPage && 'The newest '}
                {counted(events.length, 'event')}
              </p>
              {isFiltered && (
                <Button variant="ghost" size="sm" onClick={clear}>
                  Clear search and filters
                </Button>
              )}
              {log.hasNextPage && (
                <Button
                  size="sm"
                  className="ml-auto"
                  disabledReason={log.isFetchingNextPage ? 'Loading…' : undefined}
                  onClick={() => log.fetchNextPage()}
                >
                  Show older events
                </Button>
              )}
            </div>
          </div>
        )
      }
    </Loaded>
  );
}
