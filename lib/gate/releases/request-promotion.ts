import { z } from 'zod';
import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { getVersion } from '@/db/versions';
import type { Actor } from '@/lib/auth/actor';
import { AppError } from '@/lib/errors/app-error';
import { referenceTextSchema } from '@/lib/library/reference';
import type { Change } from '../changes/change';
import { openChange } from '../changes/open-change';
import { promotionPath } from '../verdict/placement';
import { releasedIn } from './released-in';

export const promotionRequestSchema = z.strictObject({
  ref: referenceTextSchema.describe('The version, where it is released now.'),
  to: z.enum(['staging', 'prod'], 'Use staging or prod. A version enters dev as a draft.'),
});

/** Opens a change that, once through the gate, releases the version in the next environment. */
export function requestPromotion(
  db: Database,
  actor: Actor,
  { ref, to }: z.infer<typeof promotionRequestSchema>,
): Promise<Change> {
  return db.transaction(async () => {
    const releases = await listReleases(db, ref);
    const { version, version_id } = releasedIn(releases, ref);
    const { met, id: path, message } = promotionPath(releases, version, to);
    if (!met) throw new AppError('conflict', message, [{ path, message }]);

    const {
      id: _id,
      created: _created,
      last_tested: _tested,
      deprecated: _deprecated,
      ...content
    } = await getVersion(db, version_id);
    return openChange(
      db,
      actor,
      { ...content, new_schema: null },
      { kind: 'promotion', target: to, version_id },
    );
  });
}
