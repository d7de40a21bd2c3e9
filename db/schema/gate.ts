import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { users } from './auth';
import { changes } from './changes';
import { releases } from './library';
import { testRuns } from './suites';

/** Approvals, requests for changes and plain comments, in the order they were made. */
export const reviews = sqliteTable(
  'reviews',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    change_id: integer()
      .notNull()
      .references(() => changes.id),
    user_id: text()
      .notNull()
      .references(() => users.id),
    decision: text({ enum: ['approve', 'request_changes', 'comment'] }).notNull(),
    comment: text().notNull(),
    /** The hash of what was reviewed. */
    fingerprint: text().notNull(),
    created: text().notNull(),
  },
  (table) => [index('reviews_by_change').on(table.change_id)],
);

/** Only environments whose policy an admin has edited have a row. */
export const policies = sqliteTable('policies', {
  environment: text({ enum: ['dev', 'staging', 'prod'] }).primaryKey(),
  policy: text({ mode: 'json' }).notNull(),
});

/** What let a release through the gate. A built-in release has no row. */
export const releaseGrounds = sqliteTable('release_grounds', {
  release_id: integer()
    .primaryKey()
    .references(() => releases.id),
  change_id: integer()
    .notNull()
    .unique()
    .references(() => changes.id),
  run_id: integer()
    .notNull()
    .references(() => testRuns.id),
  /** E-mail addresses. */
  released_by: text().notNull(),
  approved_by: text({ mode: 'json' }).$type<string[]>().notNull(),
  self_reviewed: integer({ mode: 'boolean' }).notNull(),
  /** The gate's conditions as they were worded when all were met. */
  conditions: text({ mode: 'json' }).$type<{ id: string; met: boolean; message: string }[]>().notNull(),
  /** The hash that its approvals carried. */
  fingerprint: text().notNull(),
  /** The version that the environment served until then. */
  previous_version: text(),
});

/** The built-in versions that this installation has been given, as a release or as a draft. */
export const builtIns = sqliteTable(
  'built_ins',
  { agent: text().notNull(), variant: text().notNull(), version: text().notNull() },
  (table) => [primaryKey({ columns: [table.agent, table.variant, table.version] })],
);
