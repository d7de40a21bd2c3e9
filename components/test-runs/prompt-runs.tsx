import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '@/components/api/loaded';
import { useApi, withQuery } from '@/components/api/use-api';
import { Pager, usePage } from '@/components/ui/pager';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { RunList } from './run-list';

const PAGE_SIZE = 3;

/** Every run of a prompt, newest first. `children` is the way to start another. */
export function PromptRuns({ prompt, children }: { prompt: PromptId; children: ReactNode }) {
  const [page, turnTo] = usePage('runs');
  // The one too many says whether there is a next page.
  const range = { limit: PAGE_SIZE + 1, offset: (page - 1) * PAGE_SIZE };
  const query = useApi<{ runs: TestRun[] }>(withQuery(`/prompts/${promptName(prompt)}/test-runs`, range), {
    placeholderData: keepPreviousData,
  });
  const hasNext = (query.data?.runs.length ?? 0) > PAGE_SIZE;
  return (
    <section aria-label="Runs" className="flex flex-col gap-2">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="font-medium">Runs</h2>
        {children}
      </div>
      <Loaded query={query}>{({ runs }) => <RunList runs={runs.slice(0, PAGE_SIZE)} />}</Loaded>
      <Pager label="Pages of runs" page={page} hasNext={hasNext} onTurn={turnTo} />
    </section>
  );
}
