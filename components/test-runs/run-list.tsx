'use client';

import { testRunHref } from '@/components/shell/hrefs';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { RunMarks } from './run-marks';
import { RunProgress } from './run-progress';
import { useLiveRun } from './use-live-run';

type ListedRun = TestRun & { stale?: boolean };

function RunRow({ listed }: { listed: ListedRun }) {
  const run = useLiveRun(listed);
  const { id, version, change_id, tier, repeats, baseline, baseline_version, suite_revision } = run;
  const facts = [
    change_id ? `${version} in change ${change_id}` : `Re-test of ${version}`,
    baseline && `${baseline.fixed} fixed and ${baseline.broken} broken against ${baseline_version}`,
    tier,
    repeats > 1 && `${repeats} repeats`,
    `suite revision ${suite_revision}`,
  ];
  return (
    <li aria-label={`Run ${id}`} className="flex flex-col gap-0.5 px-4 py-2">
      <div className="flex flex-wrap items-center gap-x-2">
        <Link href={testRunHref(id)} className="rounded-sm font-medium text-accent leading-6 hover:underline">
          Run {id}
        </Link>
        <RunMarks run={run} stale={listed.stale} />
        <span className="wrap-anywhere text-muted text-xs sm:ml-auto">
          <bdi>{run.started_by}</bdi>, <Time value={run.started} />
        </span>
      </div>
      <p className="wrap-anywhere text-muted text-xs">{facts.filter(Boolean).join(' · ')}</p>
      {run.status === 'running' && <RunProgress run={run} />}
    </li>
  );
}

export function RunList({ runs }: { runs: ListedRun[] }) {
  if (runs.length === 0) {
    return (
      <p className="rounded-lg border border-dashed px-4 py-3 text-muted">No tests have been run yet.</p>
    );
  }
  return (
    <ul aria-label="Test runs" className="divide-y rounded-lg border bg-surface">
      {runs.map((run) => (
        <RunRow key={run.id} listed={run} />
      ))}
    </ul>
  );
}
