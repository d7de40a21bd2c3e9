import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** How often a visitor's address or an account has used something in its present window. */
export const rateWindows = sqliteTable('rate_windows', {
  /** A hash of the rule and of who it counts. */
  key: text().primaryKey(),
  uses: integer().notNull(),
  ends: text().notNull(),
});

/** The last minute's calls to the tiers that have a rate limit. */
export const tierCalls = sqliteTable(
  'tier_calls',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    tier: text().notNull(),
    at: text().notNull(),
    tokens: integer().notNull(),
  },
  (table) => [index('tier_calls_by_tier').on(table.tier, table.id)],
);
