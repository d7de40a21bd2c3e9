import type { Database } from '@/db/database';
import { listUnfinishedRuns } from '@/db/test-runs';
import { endRun } from './end-run';

export const RENEW_LEASE_EVERY_MS = 3000;
const LEASE_MS = 15_000;

/** Until when a run that shows a sign of life now counts as alive. */
export const newLease = (): string => new Date(Date.now() + LEASE_MS).toISOString();

/**
 * Ends the runs whose server has died, which must never count. A server that has just started, and has the
 * database to itself, need not wait for their leases to pass. Its `own` runs are alive, even if it has slept.
 */
export async function interruptAbandonedRuns(
  db: Database,
  { atStart = false, own = [] as number[] } = {},
): Promise<void> {
  const isOver = (lease: string | null) =>
    (atStart && !db.shared) || (lease ?? '') <= new Date().toISOString();
  const abandoned = async () =>
    (await listUnfinishedRuns(db)).filter(({ id, lease }) => isOver(lease) && !own.includes(id));
  // There is seldom any, and then no write lock is needed.
  if ((await abandoned()).length === 0) return;
  await db.transaction(async () => {
    for (const { id } of await abandoned()) await endRun(db, 'system', id, 'interrupted');
  });
}
