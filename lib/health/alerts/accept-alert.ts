import { findAlert } from '@/db/alerts';
import type { Database } from '@/db/database';
import { findDriftState, saveDriftState } from '@/db/drift-states';
import type { Actor } from '@/lib/auth/actor';
import { AppError } from '@/lib/errors/app-error';
import { acceptRise, type DriftState } from '../drift/detector';
import { type Alert, alertSchema, closeAlert } from './alert';

/** Closes an alert by hand. For drift, the present failure rate becomes the version's baseline. */
export function acceptAlert(db: Database, actor: Actor, id: number): Promise<Alert> {
  return db.transaction(async () => {
    const alert = await findAlert(db, id);
    if (!alert) throw new AppError('not_found', `There is no alert ${id}. Check the number.`);
    if (alert.closed) throw new AppError('conflict', `Alert ${id} is already closed.`);
    if (alert.release_id) {
      const state = (await findDriftState(db, alert.release_id)) as DriftState;
      await saveDriftState(db, alert.release_id, acceptRise(state));
    }
    await closeAlert(db, actor, alert, 'accepted');
    return alertSchema.parse(await findAlert(db, id));
  });
}
