import { FlaskConical } from 'lucide-react';
import { RunList } from '@/components/test-runs/run-list';
import { RunMarks } from '@/components/test-runs/run-marks';
import { RunResults } from '@/components/test-runs/run-results';
import { Callout } from '@/components/ui/callout';
import { EmptyState } from '@/components/ui/empty-state';
import { RunTests } from './run-tests';
import { type ChangeView, featuredRun } from './use-change';

export function TestsTab(view: ChangeView) {
  const run = featuredRun(view.gate);
  if (!run) {
    return (
      <EmptyState
        icon={FlaskConical}
        title="No test runs"
        description="Every run of this change stays here, whether it passed or not."
      >
        <RunTests {...view} />
      </EmptyState>
    );
  }
  return (
    <>
      <div className="flex min-h-8 flex-wrap items-center gap-2">
        <h2 className="font-semibold text-base">Test run {run.id}</h2>
        <div className="flex grow flex-wrap items-center gap-x-2">
          <RunMarks run={run} />
        </div>
        <RunTests {...view} again />
      </div>
      {run.stale && (
        <Callout tone="warning" title="These results are stale.">
          The prompt, its schemas or the suite changed after this run, so it no longer counts.
        </Callout>
      )}
      <RunResults key={run.id} run={run} />
      <h2 className="mt-2 font-semibold text-base">Every run of this change</h2>
      <RunList runs={view.gate.runs} />
    </>
  );
}
