'use client';

import { Callout } from '@/components/ui/callout';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { counted } from '@/lib/text/counted';
import { EVIDENCE_WORDS } from './evidence-words';
import { ResultTable } from './result-table';
import { CUT_SHORT } from './run-marks';
import { RunSummary } from './run-summary';
import { useLiveRun } from './use-live-run';

/** A run's figures against its baseline, and its cases. It follows a run that is still going. */
export function RunResults({ run: given }: { run: TestRun }) {
  const run = useLiveRun(given);
  const { status, evidence, done, total, tier, baseline_tier, baseline } = run;
  return (
    <div className="@container flex flex-col gap-3">
      {(status === 'cancelled' || status === 'interrupted') && (
        <Callout
          tone="warning"
          title={`${CUT_SHORT[status].title} after ${done} of ${counted(total, 'case')}.`}
        >
          {CUT_SHORT[status].why}
        </Callout>
      )}
      {evidence !== 'model' && (
        <Callout title={`${EVIDENCE_WORDS[evidence].title} evidence.`}>
          {EVIDENCE_WORDS[evidence].shows}
        </Callout>
      )}
      {baseline_tier && baseline_tier !== tier && (
        <Callout title="The models differ.">
          Version {run.baseline_version} ran on {baseline_tier}, so a difference may come from the model as
          well as the prompt.
        </Callout>
      )}
      {baseline && baseline.errors > 0 && (
        <Callout tone="warning" title="The comparison is incomplete.">
          {counted(baseline.errors, 'case')} could not be judged on version {run.baseline_version}.
        </Callout>
      )}
      <RunSummary run={run} />
      <ResultTable key={run.id} run={run} />
    </div>
  );
}
