import { and, eq, lte } from 'drizzle-orm';
import type { Database } from './database';
import { reviewRequests } from './schema/webhooks';

type ReviewRequestRow = typeof reviewRequests.$inferSelect;

export async function scheduleLook(db: Database, change_id: number, look_at: string): Promise<void> {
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
  const { look_at, change_id } = reviewRequests;
  return db.orm
    .select()
    .from(reviewRequests)
    .where(and(lte(look_at, now), changeId ? eq(change_id, changeId) : undefined))
    .orderBy(look_at);
}

export async function finishLook(db: Database, changeId: number, fingerprints: string[]): Promise<void> {
  await db.orm
    .update(reviewRequests)
    .set({ look_at: null, fingerprints })
    .where(eq(reviewRequests.change_id, changeId));
}
