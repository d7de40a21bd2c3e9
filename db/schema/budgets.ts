import { integer, primaryKey, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const budgets = sqliteTable('budgets', {
  provider: text().primaryKey(),
  daily_usd: real().notNull(),
});

/** What a provider's finished calls cost on one UTC day, whether or not it has a budget. */
export const dailySpend = sqliteTable(
  'daily_spend',
  {
    provider: text().notNull(),
    day: text().notNull(),
    usd: real().notNull(),
  },
  (table) => [primaryKey({ columns: [table.provider, table.day] })],
);

/** The most that a call under way can cost. One that has expired was left by a process that died. */
export const reservations = sqliteTable('reservations', {
  id: integer().primaryKey({ autoIncrement: true }),
  provider: text().notNull(),
  day: text().notNull(),
  usd: real().notNull(),
  expires: text().notNull(),
});
