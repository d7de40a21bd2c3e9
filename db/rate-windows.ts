import { and, eq, lte, sql } from 'drizzle-orm';
import type { Database } from './database';
import type { Row } from './tables';

export type RateWindowRow = Row<'rateWindows'>;

export async function findRateWindow(db: Database, key: string): Promise<RateWindowRow | undefined> {
  const { rateWindows } = db.tables;
  const [row] = await db.orm.select().from(rateWindows).where(eq(rateWindows.key, key));
  return row;
}

export async function saveRateWindow(db: Database, row: RateWindowRow): Promise<void> {
  const { rateWindows } = db.tables;
  await db.orm.insert(rateWindows).values(row).onConflictDoUpdate({ target: rateWindows.key, set: row });
}

/** Takes one use back, unless a later window has replaced this one. */
export async function returnUse(db: Database, { key, ends }: RateWindowRow): Promise<void> {
  const { rateWindows } = db.tables;
  await db.orm
    .update(rateWindows)
    .set({ uses: sql`${rateWindows.uses} - 1` })
    .where(and(eq(rateWindows.key, key), eq(rateWindows.ends, ends)));
}

export async function deleteEndedRateWindows(db: Database): Promise<void> {
  const { rateWindows } = db.tables;
  await db.orm.delete(rateWindows).where(lte(rateWindows.ends, new Date().toISOString()));
}
