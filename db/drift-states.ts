import { eq } from 'drizzle-orm';
import type { Database } from './database';

export async function findDriftState(db: Database, releaseId: number): Promise<unknown> {
  const { driftStates } = db.tables;
  const [row] = await db.orm.select().from(driftStates).where(eq(driftStates.release_id, releaseId));
  return row?.state;
}

export async function saveDriftState(db: Database, releaseId: number, state: unknown): Promise<void> {
  const { driftStates } = db.tables;
  await db.orm
    .insert(driftStates)
    .values({ release_id: releaseId, state })
    .onConflictDoUpdate({ target: driftStates.release_id, set: { state } });
}
