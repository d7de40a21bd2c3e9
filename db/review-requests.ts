import { and, eq, lte } from 'drizzle-orm';
import type { Database } from './database';
import type { Row } from './tables';

type ReviewRequestRow = Row<'reviewRequests'>;

export async function scheduleLook(db: Database, change_id: number, look_at: string): Promise<void> {
  const { reviewRequests } = db.tables;
  await db.orm
    .insert(reviewRequests)
    .values({ change_id, look_at, fingerprints: [] })
    .onConflictDoUpdate({ target: reviewRequests.change_id, set: { look_at } });
}

export async function listDueLooks(
  db: Database,
  now: string,
  changeId?: number,
): Promise<ReviewRequestRow[]> {
  const { reviewRequests } = db.tables;
  const { look_at, change_id } = reviewRequests;
  return db.orm
    .select()
    .from(reviewRequests)
    .where(and(lte(look_at, now), changeId ? eq(change_id, changeId) : undefined))
    .orderBy(look_at, change_id);
}

export async function finishLook(db: Database, changeId: number, fingerprints: string[]): Promise<void> {
  const { reviewRequests } = db.tables;
  await db.orm
    .update(reviewRequests)
    .set({ look_at: null, fingerprints })
    .where(eq(reviewRequests.change_id, changeId));
}
