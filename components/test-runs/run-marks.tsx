import { Ban, Check, LoaderCircle, X } from 'lucide-react';
import { Badge } from '@/components/ui/badge';
import { ExplainedBadge } from '@/components/ui/explained-badge';
import { formatNumber } from '@/components/ui/format';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { counted } from '@/lib/text/counted';
import { EvidenceBadge } from './evidence-badge';

export const CUT_SHORT = {
  cancelled: { title: 'Cancelled', why: 'Someone stopped this run before its end, so it never counts.' },
  interrupted: {
    title: 'Interrupted',
    why: 'A restart or a fault of the server cut this run off, so it never counts. Run the tests again.',
  },
};

export const tally = (passed: number, of: number) => `${formatNumber(passed)} of ${formatNumber(of)}`;

function Result({ run: { status, passed, total } }: { run: TestRun }) {
  if (status === 'running') {
    return (
      <Badge tone="accent">
        <LoaderCircle className="motion-safe:animate-spin" />
        Running
      </Badge>
    );
  }
  if (status !== 'completed') {
    return (
      <ExplainedBadge explanation={CUT_SHORT[status].why}>
        <Ban />
        {CUT_SHORT[status].title}
      </ExplainedBadge>
    );
  }
  const clean = total > 0 && passed === total;
  return (
    <Badge tone={clean ? 'success' : 'danger'}>
      {clean ? <Check /> : <X />}
      {total > 0 ? `${tally(passed, total)} passed` : 'No cases'}
    </Badge>
  );
}

/** A run's result, never without its kind of evidence and all else that bears on what it is worth. */
export function RunMarks({ run, stale }: { run: TestRun; stale?: boolean }) {
  return (
    <>
      <span role="status" className="inline-flex">
        <Result run={run} />
      </span>
      <EvidenceBadge evidence={run.evidence} />
      {run.errors > 0 && (
        <ExplainedBadge
          tone="danger"
          explanation="Cases that could not be judged, as when the provider is down. They do not pass."
        >
          {counted(run.errors, 'error')}
        </ExplainedBadge>
      )}
      {run.flaky > 0 && (
        <ExplainedBadge
          tone="warning"
          explanation="Cases that passed only some of their repeats. They do not pass."
        >
          {run.flaky} flaky
        </ExplainedBadge>
      )}
      {stale && (
        <ExplainedBadge
          tone="warning"
          explanation="What this run tested has changed since, so it no longer counts. Run the tests again."
        >
          Stale
        </ExplainedBadge>
      )}
    </>
  );
}
