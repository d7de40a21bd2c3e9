import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { markVersion } from '@/db/versions';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import { AppError } from '@/lib/errors/app-error';
import { indexPrompt } from '@/lib/library/index-prompt';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { requireVersion } from '@/lib/library/stored-version';
import { type Withdrawal, withdrawalOf } from './withdrawal';

type VersionId = PromptId & { version: string };

export async function planDeprecation(
  db: Database,
  target: VersionId,
): Promise<Withdrawal & { versionId: number }> {
  const { id, version, deprecated } = await requireVersion(db, target, target.version);
  if (deprecated) throw new AppError('conflict', `${version} is already deprecated.`);
  return {
    versionId: id,
    ...withdrawalOf(await listReleases(db, target), version, (release) => release.version_id === id),
  };
}

/** Stops a version from being `latest` anywhere, for good. A pin to it still resolves, with a warning. */
export function deprecate(
  db: Database,
  actor: Actor,
  target: VersionId,
  reason: string,
): Promise<Withdrawal> {
  return db.transaction(async () => {
    const { versionId, ...withdrawal } = await planDeprecation(db, target);
    await markVersion(db, versionId, { deprecated: new Date().toISOString() });
    await indexPrompt(db, target);
    await recordEvent(db, actor, {
      action: 'version.deprecated',
      subject: promptName(target),
      summary: `deprecated ${promptName(target)} ${target.version}, because: ${reason}`,
      details: { version: target.version },
    });
    return withdrawal;
  });
}
