import { and, type Column, eq, sql } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import type { Row } from './tables';

export type Charge = Row<'dailySpend'>;

/** A reader of a provider's budget, prepared once because every call to a model asks. */
export function budgetReader(db: Database): (provider: string) => Promise<number | null> {
  const { budgets } = db.tables;
  const query = db.orm
    .select()
    .from(budgets)
    .where(eq(budgets.provider, sql.placeholder('provider')))
    .prepare();
  return async (provider) => (await query.execute({ provider }))[0]?.daily_usd ?? null;
}

export const findBudget = (db: Database, provider: string) => budgetReader(db)(provider);

export async function saveBudget(db: Database, provider: string, daily_usd: number | null): Promise<void> {
  const { budgets } = db.tables;
  await db.orm.delete(budgets).where(eq(budgets.provider, provider));
  if (daily_usd !== null) await db.orm.insert(budgets).values({ provider, daily_usd });
}

export async function addSpend(db: Database, charge: Charge): Promise<void> {
  const { dailySpend } = db.tables;
  await db.orm
    .insert(dailySpend)
    .values(charge)
    .onConflictDoUpdate({
      target: [dailySpend.provider, dailySpend.day],
      set: { usd: sql`${dailySpend.usd} + ${charge.usd}` },
    });
}

/** A provider's settled spend on one day, and the reservations that were made on it and are not settled. */
export async function readSpend(db: Database, provider: string, day: string) {
  const { dailySpend, reservations } = db.tables;
  const ofDay = (table: { provider: Column; day: Column }) =>
    and(eq(table.provider, provider), eq(table.day, day));
  const unsettled = await db.orm.select().from(reservations).where(ofDay(reservations));
  const [settled] = await db.orm.select().from(dailySpend).where(ofDay(dailySpend));
  return { settled: settled?.usd ?? 0, unsettled };
}

export async function insertReservation(db: Database, row: Charge & { expires: string }): Promise<number> {
  const { reservations } = db.tables;
  return onlyRow(await db.orm.insert(reservations).values(row).returning({ id: reservations.id })).id;
}

export async function deleteReservation(db: Database, id: number): Promise<void> {
  const { reservations } = db.tables;
  await db.orm.delete(reservations).where(eq(reservations.id, id));
}
