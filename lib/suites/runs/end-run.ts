import type { Database } from '@/db/database';
import { findTestRun, updateRunningTestRun } from '@/db/test-runs';
import { markVersion } from '@/db/versions';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { promptName } from '@/lib/library/names';
import { type TestRun, toTestRun } from './test-run';

type Ending = Exclude<TestRun['status'], 'running'>;

/** Gives a run its final status, unless it has one already. Says whether it did. */
export function endRun(db: Database, by: Doer, id: number, status: Ending): Promise<boolean> {
  return db.transaction(async () => {
    const finished = new Date().toISOString();
    const row = (await updateRunningTestRun(db, id, { status, finished })) && (await findTestRun(db, id));
    if (!row) return false;

    const run = toTestRun(row);
    // A run in which nothing could be judged has not tested the version.
    if (status === 'completed' && row.version_id && run.errors < run.total) {
      await markVersion(db, row.version_id, { last_tested: finished });
    }
    const which = `test run ${id} of ${promptName(run)} ${run.version}`;
    const summaries: Record<Ending, string> = {
      completed: `completed ${which}: ${run.passed} of ${run.total} passed, on ${run.evidence} evidence`,
      cancelled: `cancelled ${which} after ${run.done} of ${run.total} cases, ${run.passed} of them passed`,
      interrupted: `marked ${which} as interrupted after ${run.done} of ${run.total} cases`,
    };
    await recordEvent(db, by, {
      action: `test_run.${status}`,
      subject: promptName(run),
      summary: summaries[status],
      details: { run: id, change: run.change_id },
    });
    return true;
  });
}
