import { z } from 'zod';
import type { Database } from '@/db/database';
import { insertRollback, listReleases } from '@/db/releases';
import { type Doer, nameOf, recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import { indexPrompt } from '@/lib/library/index-prompt';
import { formatReference, promptName } from '@/lib/library/names';
import { type Reference, referenceTextSchema } from '@/lib/library/reference';
import { releasedIn } from './released-in';
import { reasonSchema, type Withdrawal, withdrawalOf } from './withdrawal';

export const rollbackRequestSchema = z.strictObject({ ref: referenceTextSchema, reason: reasonSchema });

export async function planRollback(
  db: Database,
  ref: Reference,
): Promise<Withdrawal & { releaseId: number }> {
  const releases = await listReleases(db, ref);
  const { id, version, rolled_back } = releasedIn(releases, ref);
  if (rolled_back)
    throw new AppError('conflict', `${version} is already rolled back from ${ref.environment}.`);
  return { releaseId: id, ...withdrawalOf(releases, version, (release) => release.id === id) };
}

/** Stops a release from being `latest`, at once. A pin to it still resolves, with a warning. */
export function rollBack(
  db: Database,
  by: Doer,
  { ref, reason }: z.infer<typeof rollbackRequestSchema>,
): Promise<Withdrawal> {
  return db.transaction(async () => {
    const { releaseId, ...withdrawal } = await planRollback(db, ref);
    const { version } = withdrawal;
    await insertRollback(db, {
      release_id: releaseId,
      reason,
      rolled_back_by: nameOf(by),
      created: new Date().toISOString(),
    });
    await indexPrompt(db, ref);
    const serves = withdrawal.after[ref.environment]?.version ?? null;
    await recordEvent(db, by, {
      action: 'release.rolled_back',
      subject: promptName(ref),
      summary: `rolled ${promptName(ref)} ${version} back from ${ref.environment}, which now serves ${serves ?? 'nothing'}, because: ${reason}`,
      details: { ref: formatReference({ ...ref, version }), serves },
    });
    return withdrawal;
  });
}
