import { insertRollback, listReleases } from '@/db/releases';
import { markVersion } from '@/db/versions';
import { indexPrompt } from '@/lib/library/index-prompt';
import { seedRelease } from '@/testing/seed-release';

export const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

/**
 * Writes a prompt's history straight into the database. Each step gives the fields that differ from the step
 * before, and for itself alone its `environments`, its `marks`, and a reason to roll back its last release.
 */
export async function seedVersions(db, steps) {
  let fields = {};
  for (const { environments, marks, rollback, ...changes } of steps) {
    fields = { ...fields, new_schema: undefined, ...changes };
    const version = await seedRelease(db, fields, environments);
    if (marks) await markVersion(db, version.id, marks);
    if (rollback) {
      const { id } = (await listReleases(db, version)).at(-1);
      await insertRollback(db, {
        release_id: id,
        reason: rollback,
        rolled_back_by: 'system',
        created: daysAgo(0),
      });
    }
    await indexPrompt(db, version);
  }
}
