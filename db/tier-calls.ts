import { and, eq, gt, lte } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import type { NewRow } from './tables';

/** Oldest first. */
export async function listTierCallsAfter(db: Database, tier: string, id: number) {
  const { tierCalls } = db.tables;
  return db.orm
    .select()
    .from(tierCalls)
    .where(and(eq(tierCalls.tier, tier), gt(tierCalls.id, id)))
    .orderBy(tierCalls.id);
}

export async function insertTierCall(db: Database, row: NewRow<'tierCalls'>): Promise<number> {
  const { tierCalls } = db.tables;
  return onlyRow(await db.orm.insert(tierCalls).values(row).returning({ id: tierCalls.id })).id;
}

export async function deleteTierCallsUntil(db: Database, time: string): Promise<void> {
  const { tierCalls } = db.tables;
  await db.orm.delete(tierCalls).where(lte(tierCalls.at, time));
}
