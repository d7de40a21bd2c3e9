import { type ChangeRow, updateChange } from '@/db/changes';
import type { Database } from '@/db/database';
import { recordEvent } from '@/lib/audit/record-event';
import { type Actor, hasRole } from '@/lib/auth/actor';
import { AppError } from '@/lib/errors/app-error';
import { indexPrompt } from '@/lib/library/index-prompt';
import { promptName } from '@/lib/library/names';
import { type Change, getChange, requireOpenChange } from './change';

export async function markClosed(db: Database, actor: Actor, change: ChangeRow): Promise<void> {
  const { id, content, target } = change;
  await updateChange(db, id, { status: 'closed', updated: new Date().toISOString(), updated_by: actor.id });
  await indexPrompt(db, change);
  await recordEvent(db, actor, {
    action: 'change.closed',
    subject: promptName(change),
    summary: `closed change ${id}, ${promptName(change)} ${content.version} to ${target}`,
    details: { change: id },
  });
}

/** Ends a change without a release. It stays readable, so nothing that was written is lost. */
export function closeChange(db: Database, actor: Actor, id: number): Promise<Change> {
  return db.transaction(async () => {
    const change = await requireOpenChange(db, id);
    if (actor.id !== change.author_id && !hasRole(actor, 'reviewer')) {
      throw new AppError('forbidden', 'Only its author or a reviewer can close a change. Ask one of them.');
    }
    await markClosed(db, actor, change);
    return getChange(db, id);
  });
}
