import { updateChange } from '@/db/changes';
import type { Database } from '@/db/database';
import { recordEvent } from '@/lib/audit/record-event';
import { type Actor, hasRole } from '@/lib/auth/actor';
import { AppError } from '@/lib/errors/app-error';
import { indexPrompt } from '@/lib/library/index-prompt';
import { promptName } from '@/lib/library/reference';
import { type Change, getChange, requireOpenChange } from './change';

/** Ends a change without a release. It stays readable, so nothing that was written is lost. */
export function closeChange(db: Database, actor: Actor, id: number): Promise<Change> {
  return db.transaction(async () => {
    const row = await requireOpenChange(db, id);
    if (actor.id !== row.author.id && !hasRole(actor, 'reviewer')) {
      throw new AppError(
        'forbidden',
        `Only its author or a reviewer can close a change. Ask ${row.author.name}.`,
      );
    }
    await updateChange(db, id, { status: 'closed', updated: new Date().toISOString(), updated_by: actor.id });
    await indexPrompt(db, row);
    await recordEvent(db, actor, {
      action: 'change.closed',
      subject: promptName(row),
      summary: `closed change ${id} without releasing ${promptName(row)} ${row.content.version}`,
      details: { change: id },
    });
    return getChange(db, id);
  });
}
