'use client';

import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { changeHref, promptHref } from '@/components/shell/hrefs';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Time } from '@/components/ui/time';
import { promptName } from '@/lib/library/names';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { RunMarks } from './run-marks';
import { RunProgress } from './run-progress';
import { RunResults } from './run-results';

function Run({ run }: { run: TestRun }) {
  const { id, version, change_id, tier, repeats, suite_revision } = run;
  const facts = [
    `${promptName(run)} ${version}`,
    tier,
    repeats > 1 && `${repeats} repeats`,
    `suite revision ${suite_revision}`,
  ];
  return (
    <>
      <PageHeader
        title={`Test run ${id}`}
        badges={<RunMarks run={run} />}
        description={
          <>
            {facts.filter(Boolean).join(' · ')} · started by <bdi>{run.started_by}</bdi>{' '}
            <Time value={run.started} />
          </>
        }
        actions={
          <>
            <Link href={promptHref(run, { tab: 'tests' })} className={buttonStyles({})}>
              Open the suite
            </Link>
            {change_id && (
              <Link href={changeHref(change_id)} className={buttonStyles({ variant: 'primary' })}>
                Go to change {change_id}
              </Link>
            )}
          </>
        }
      />
      <div className="flex flex-col gap-3">
        {run.status === 'running' && <RunProgress run={run} />}
        <RunResults run={run} />
      </div>
    </>
  );
}

export function RunPage({ id }: { id: string }) {
  // `RunResults` keeps this same query fresh while the run goes on.
  const query = useApi<TestRun>(`/test-runs/${id}`);
  return <Loaded query={query}>{(run) => <Run run={run} />}</Loaded>;
}
