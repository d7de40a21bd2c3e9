import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** A prompt whose failing outputs are being kept, and until when. */
export const captureWindows = sqliteTable(
  'capture_windows',
  {
    agent: text().notNull(),
    variant: text().notNull(),
    started_by: text().notNull(),
    expires: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.agent, table.variant] })],
);

/** The only table that holds what applications send. A row never outlives its prompt's window. */
export const captures = sqliteTable(
  'captures',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    agent: text().notNull(),
    variant: text().notNull(),
    request_id: text().notNull(),
    at: text().notNull(),
    version: text().notNull(),
    environment: text({ enum: ['dev', 'staging', 'prod'] }).notNull(),
    status: text().notNull(),
    failed_level: text().notNull(),
    has_input: integer({ mode: 'boolean' }).notNull(),
    in_suite: integer({ mode: 'boolean' }).notNull(),
    content: text({ mode: 'json' }).notNull(),
  },
  (table) => [index('captures_by_prompt').on(table.agent, table.variant)],
);
