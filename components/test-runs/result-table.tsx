import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { Loaded } from '@/components/api/loaded';
import { withQuery } from '@/components/api/use-api';
import { formatNumber } from '@/components/ui/format';
import { Pager, usePage } from '@/components/ui/pager';
import { ToggleButton } from '@/components/ui/toggle-button';
import { useUrlState } from '@/components/ui/use-url-state';
import type { ResultList, TestRun } from '@/lib/suites/runs/test-run';
import { ResultRow } from './result-row';

const PAGE_SIZE = 25;

function filtersOf({ done, passed, baseline }: TestRun) {
  const all = { id: 'all', label: 'All', count: done, none: 'No case was run.' };
  const failing = { id: 'failing', label: 'Failing', count: done - passed, none: 'No case is failing.' };
  const comparisons = baseline && [
    { id: 'broken', label: 'Broken', count: baseline.broken, none: 'No case that passed before fails now.' },
    { id: 'fixed', label: 'Fixed', count: baseline.fixed, none: 'No case that failed before passes now.' },
    { id: 'unchanged', label: 'Unchanged', count: baseline.unchanged, none: 'No case is unchanged.' },
  ];
  return [all, failing, ...(comparisons ?? [])] as const;
}

export function ResultTable({ run }: { run: TestRun }) {
  const top = useRef<HTMLFieldSetElement>(null);
  const filters = filtersOf(run);
  const [wanted, show] = useUrlState('show', 'all');
  const filter = filters.find(({ id }) => id === wanted) ?? filters[0];
  const pages = Math.max(1, Math.ceil(filter.count / PAGE_SIZE));
  const [wantedPage, turnTo] = usePage();
  const page = Math.min(wantedPage, pages);

  const range = { show: filter.id, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE };
  const path = withQuery(`/test-runs/${run.id}/results`, range);
  const query = useQuery<ResultList, ApiError>({
    // Results are only ever added, so the count says when to ask again.
    queryKey: [path, filter.count],
    queryFn: () => callApi(path),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  return (
    <>
      <fieldset ref={top} aria-label="Cases to show" className="flex scroll-mt-16 flex-wrap gap-0.5">
        {filters.map(({ id, label, count }) => (
          <ToggleButton
            key={id}
            pressed={id === filter.id}
            onClick={() => {
              show(id);
              turnTo(1);
            }}
          >
            {label} <span className="font-normal tabular-nums">{formatNumber(count)}</span>
          </ToggleButton>
        ))}
      </fieldset>
      <Loaded query={query}>
        {({ results }) =>
          results.length > 0 ? (
            <ul aria-label="Results" className="divide-y overflow-hidden rounded-lg border bg-surface">
              {results.map((result) => (
                <ResultRow key={result.position} run={run} result={result} />
              ))}
            </ul>
          ) : (
            <p className="rounded-lg border border-dashed px-4 py-8 text-center text-muted">
              {run.status === 'running' ? 'None so far. Cases appear here as they finish.' : filter.none}
            </p>
          )
        }
      </Loaded>
      {pages > 1 && (
        <div className="flex items-center text-muted text-xs">
          Page {page} of {pages}
          <Pager
            label="Pages of results"
            page={page}
            hasNext={page < pages}
            onTurn={(next) => {
              turnTo(next);
              top.current?.scrollIntoView({ block: 'nearest' });
            }}
          />
        </div>
      )}
    </>
  );
}
