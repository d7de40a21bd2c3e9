import type { Database } from '@/db/database';
import { insertTestRun } from '@/db/test-runs';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import type { Engine } from '@/lib/engine/engine';
import { AppError } from '@/lib/errors/app-error';
import { promptName } from '@/lib/library/names';
import type { Runnable } from '@/lib/library/version';
import type { Logger } from '@/lib/telemetry/logger';
import { counted } from '@/lib/text/counted';
import { behaviourFingerprint } from '../fingerprint';
import { endRun } from './end-run';
import { executeRun } from './execute-run';
import { newLease } from './lease';
import { planRun, type RunChoices, type RunPlan, type Subject } from './plan-run';
import { emptyScore } from './score';
import { getTestRun, type TestRun } from './test-run';

interface RunnerParts {
  db: Database;
  engine: Engine;
  graderPrompt: Runnable;
  concurrency: number;
  logger: Logger;
}

interface ActiveRun {
  abort: AbortController;
  /** Never rejects. */
  ended: Promise<void>;
  cancelledBy?: Doer;
}

/** Runs suites in the background. A run belongs to the server, not to the request that started it. */
export class TestRunner {
  private readonly active = new Map<number, ActiveRun>();

  constructor(private readonly parts: RunnerParts) {}

  /** The ids of the runs that this process is working on. */
  get running(): number[] {
    return [...this.active.keys()];
  }

  /** With `wait`, answers once the run has ended; otherwise at once. */
  async start(actor: Actor, subject: Subject, choices: RunChoices, wait: boolean): Promise<TestRun> {
    const { db, engine } = this.parts;
    const plan = await planRun(db, engine, subject, choices);
    const id = await this.record(actor, plan);
    const run: ActiveRun = { abort: new AbortController(), ended: Promise.resolve() };
    this.active.set(id, run);
    run.ended = this.execute(id, plan, run);
    if (wait) await run.ended;
    return getTestRun(db, id);
  }

  async cancel(actor: Actor, id: number): Promise<TestRun> {
    const { db } = this.parts;
    const { status } = await getTestRun(db, id);
    if (status !== 'running') throw new AppError('conflict', `Test run ${id} is already ${status}.`);
    const run = this.active.get(id);
    if (run) {
      run.cancelledBy = actor;
      run.abort.abort();
      await run.ended;
    } else await endRun(db, actor, id, 'cancelled');
    return getTestRun(db, id);
  }

  /** Interrupts every run, for a shutdown. */
  async stop(): Promise<void> {
    const runs = [...this.active.values()];
    for (const run of runs) run.abort.abort();
    await Promise.all(runs.map((run) => run.ended));
  }

  private record(
    actor: Actor,
    { subject, suite, cases, evidence, repeats, own, baseline }: RunPlan,
  ): Promise<number> {
    const { db } = this.parts;
    const { agent, variant, version } = subject.prompt;
    return db.transaction(async () => {
      const id = await insertTestRun(db, {
        agent,
        variant,
        version,
        change_id: subject.changeId,
        version_id: subject.versionId,
        fingerprint: behaviourFingerprint(subject.prompt, suite.hash),
        suite_revision: suite.revision,
        evidence,
        tier: own.tier?.name,
        repeats,
        baseline_version: baseline?.prompt.version,
        baseline_tier: baseline?.tier?.name,
        status: 'running',
        total: cases.length,
        score: emptyScore(baseline !== null),
        started_by: actor.id,
        started: new Date().toISOString(),
        lease: newLease(),
      });
      await recordEvent(db, actor, {
        action: 'test_run.started',
        subject: promptName(subject.prompt),
        summary: `started test run ${id} of ${promptName(subject.prompt)} ${version}, on ${counted(cases.length, 'case')}`,
        details: { run: id, change: subject.changeId },
      });
      return id;
    });
  }

  private async execute(id: number, plan: RunPlan, run: ActiveRun): Promise<void> {
    const { db, engine, graderPrompt, concurrency, logger } = this.parts;
    const { signal } = run.abort;
    const report = (error: unknown) => logger.error({ test_run: id, error }, 'test run failed unexpectedly');
    try {
      await executeRun(db, id, { engine, graderPrompt, plan, signal }, concurrency);
      await endRun(db, 'system', id, 'completed');
    } catch (error) {
      if (!signal.aborted) report(error);
      await endRun(db, run.cancelledBy ?? 'system', id, run.cancelledBy ? 'cancelled' : 'interrupted').catch(
        report,
      );
    } finally {
      this.active.delete(id);
    }
  }
}
