import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { driftStates } from './schema/health';

export async function findDriftState(db: Database, releaseId: number): Promise<unknown> {
  const [row] = await db.orm.select().from(driftStates).where(eq(driftStates.release_id, releaseId));
  return row?.state;
}

export async function saveDriftState(db: Database, releaseId: number, state: unknown): Promise<void> {
  await db.orm
    .insert(driftStates)
    .values({ release_id: releaseId, state })
    .onConflictDoUpdate({ target: driftStates.release_id, set: { state } });
}
