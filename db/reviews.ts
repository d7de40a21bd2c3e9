import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import type { NewRow } from './tables';

export type ReviewRow = Awaited<ReturnType<typeof listReviews>>[number];

/** Oldest first, each with its writer's account as it is now. */
export async function listReviews(db: Database, changeId: number) {
  const { reviews, users } = db.tables;
  const { id, decision, comment, fingerprint, created } = reviews;
  const by = {
    id: users.id,
    name: users.name,
    email: users.email,
    role: users.role,
    disabled: users.disabled,
  };
  return db.orm
    .select({ id, decision, comment, fingerprint, created, by })
    .from(reviews)
    .innerJoin(users, eq(users.id, reviews.user_id))
    .where(eq(reviews.change_id, changeId))
    .orderBy(id);
}

export async function insertReview(db: Database, row: NewRow<'reviews'>): Promise<number> {
  const { reviews } = db.tables;
  return onlyRow(await db.orm.insert(reviews).values(row).returning({ id: reviews.id })).id;
}
