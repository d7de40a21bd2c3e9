import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from '@/db/database';
import { insertTestResults, type NewTestResult, updateRunningTestRun } from '@/db/test-runs';
import { newLease, RENEW_LEASE_EVERY_MS } from './lease';
import { type Bench, runCase } from './run-case';
import { addToScore, compareCase, emptyScore, outcomeOfCase } from './score';

const SAVE_EVERY_MS = 250;

/**
 * Works through a run's cases, several at a time. Results are saved in batches, since a commit for each case
 * would cost more than a fast case does, and each batch renews the run's lease. It stops early when the signal
 * aborts or a batch cannot be saved, and then rejects; or when another replica has ended the run.
 */
export async function executeRun(db: Database, id: number, given: Bench, concurrency: number): Promise<void> {
  const halt = new AbortController();
  const signal = AbortSignal.any([given.signal, halt.signal]);
  setMaxListeners(0, signal);
  const bench = { ...given, signal };
  const { plan } = bench;
  const queue = plan.cases.entries();
  const unsaved: NewTestResult[] = [];
  let score = emptyScore(plan.baseline !== null);
  let saveTimer: NodeJS.Timeout | undefined;
  let saving = Promise.resolve();

  function save(): Promise<void> {
    clearTimeout(saveTimer);
    saveTimer = undefined;
    const batch = { results: unsaved.splice(0), score };
    // Chained, so that one batch that could not be saved fails the whole run.
    saving = saving.then(() =>
      db.transaction(async () => {
        if (await updateRunningTestRun(db, id, { score: batch.score, lease: newLease() })) {
          await insertTestResults(db, batch.results);
        } else halt.abort();
      }),
    );
    return saving;
  }

  const saveMeanwhile = () => save().catch(() => halt.abort());

  async function work(): Promise<void> {
    for (const [position, testCase] of queue) {
      // Offline and recorded cases never wait for anything, and would otherwise starve other requests.
      await nextTurn(undefined, { signal });
      const trials = await runCase(bench, plan.own, testCase);
      const baseline_trials = plan.baseline ? await runCase(bench, plan.baseline, testCase) : [];
      score = addToScore(score, trials, baseline_trials);
      unsaved.push({
        run_id: id,
        position,
        case_hash: plan.suite.case_hashes[position] ?? '',
        outcome: outcomeOfCase(trials),
        comparison: compareCase(trials, baseline_trials),
        trials,
        baseline_trials,
      });
      saveTimer ??= setTimeout(saveMeanwhile, SAVE_EVERY_MS);
    }
  }

  const renewal = setInterval(saveMeanwhile, RENEW_LEASE_EVERY_MS);
  const workers = await Promise.allSettled(Array.from({ length: concurrency }, work));
  clearInterval(renewal);
  await save();
  if (halt.signal.aborted) return;
  for (const worker of workers) if (worker.status === 'rejected') throw worker.reason;
}
