import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import type { ResultList, TestRun } from '@/lib/suites/runs/test-run';
import { counted } from '@/lib/text/counted';
import type { Remote } from './remote';
import { remark } from './say';

export interface RunFlags {
  evidence?: string;
  tier?: string;
  repeats?: string;
}

const POLL_MS = 200;
const PROGRESS_MS = 2000;
const PAGE = 200;

export function withRunOptions(command: Command): Command {
  return command
    .option('--evidence <kind>', 'model, offline or recorded (default: model, if one serves the version)')
    .option('--tier <name>', 'the tier to run on (default: the cheapest)')
    .option('--repeats <count>', 'how often to run each case (default: 1)');
}

/** Starts a run on a change or a version, and reports its progress until it ends. Ctrl-C cancels it. */
export async function followRun(
  remote: Remote,
  subjectPath: string,
  { evidence, tier, repeats }: RunFlags,
): Promise<TestRun> {
  const { available } = await remote.call<{ available: { evidence: string[] } }>(
    `${subjectPath}/test-estimate`,
  );
  const body = { evidence: evidence ?? available.evidence.find((kind) => kind === 'model'), tier, repeats };
  let run = await remote.call<TestRun>(`${subjectPath}/test-runs`, { body });
  remark(
    `Test run ${run.id}: ${counted(run.total, 'case')}, on ${run.evidence} evidence${run.tier ? ` from ${run.tier}` : ''}`,
  );

  const path = `/test-runs/${run.id}`;
  // If the run has just ended, the cancel is refused, and the next look shows how it ended.
  const cancel = () => remote.call(`${path}/cancel`, { method: 'POST' }).catch(() => undefined);
  process.once('SIGINT', cancel).once('SIGTERM', cancel);
  try {
    for (let polls = 1; run.status === 'running'; polls++) {
      await sleep(POLL_MS);
      run = await remote.call<TestRun>(path);
      if ((polls * POLL_MS) % PROGRESS_MS === 0)
        remark(`${run.done} of ${run.total} done, ${run.passed} passed`);
    }
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel);
  }
  return run;
}

export async function allResults(remote: Remote, { id, done }: TestRun): Promise<ResultList['results']> {
  const results: ResultList['results'] = [];
  for (let offset = 0; offset < done; offset += PAGE) {
    results.push(
      ...(await remote.call<ResultList>(`/test-runs/${id}/results?limit=${PAGE}&offset=${offset}`)).results,
    );
  }
  return results;
}
