import { listAlerts } from '@/db/alerts';
import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { promptIdOf } from '@/lib/library/names';
import { latestIn } from '@/lib/library/resolution';
import { closeAlert } from './alert';

async function outdatedAlerts(db: Database) {
  const outdated = [];
  for (const alert of await listAlerts(db, { status: 'open' })) {
    const releases = alert.kind === 'drift' ? await listReleases(db, promptIdOf(alert.subject)) : [];
    const release = releases.find(({ id }) => id === alert.release_id);
    if (release && latestIn(releases, release.environment) !== release) outdated.push({ alert, release });
  }
  return outdated;
}

/** Closes the drift alerts of releases that are no longer what their environment serves. */
export async function settleAlerts(db: Database): Promise<void> {
  // There is seldom any, and then no write lock is needed.
  if ((await outdatedAlerts(db)).length === 0) return;
  await db.transaction(async () => {
    for (const { alert, release } of await outdatedAlerts(db)) {
      await closeAlert(db, 'system', alert, release.rolled_back ? 'rolled_back' : 'replaced');
    }
  });
}
