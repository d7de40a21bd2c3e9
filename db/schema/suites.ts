import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { users } from './auth';
import { changes } from './changes';
import { versions } from './library';

/** Cases are stored once under their hash, so that a revision of a large suite is only a list of hashes. */
export const testCases = sqliteTable('test_cases', {
  hash: text().primaryKey(),
  content: text({ mode: 'json' }).notNull(),
});

/** Every revision of every suite. The highest is the current one. */
export const suites = sqliteTable(
  'suites',
  {
    agent: text().notNull(),
    variant: text().notNull(),
    revision: integer().notNull(),
    case_hashes: text({ mode: 'json' }).$type<string[]>().notNull(),
    hash: text().notNull(),
    /** An e-mail address, or `system`. */
    saved_by: text().notNull(),
    saved: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.agent, table.variant, table.revision] })],
);

export const testRuns = sqliteTable(
  'test_runs',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    agent: text().notNull(),
    variant: text().notNull(),
    version: text().notNull(),
    /** Null for a re-test of a released version. */
    change_id: integer().references(() => changes.id),
    /** Null for a draft. */
    version_id: integer().references(() => versions.id),
    /** The hash of what was tested: content, schemas and suite. */
    fingerprint: text().notNull(),
    suite_revision: integer().notNull(),
    evidence: text({ enum: ['model', 'offline', 'recorded'] }).notNull(),
    tier: text(),
    repeats: integer().notNull(),
    baseline_version: text(),
    baseline_tier: text(),
    status: text({ enum: ['running', 'completed', 'cancelled', 'interrupted'] }).notNull(),
    total: integer().notNull(),
    score: text({ mode: 'json' }).notNull(),
    started_by: text()
      .notNull()
      .references(() => users.id),
    started: text().notNull(),
    finished: text(),
    /** Renewed by the server that is running it. Once it has passed, that server is taken for dead. */
    lease: text(),
  },
  (table) => [
    index('test_runs_by_change').on(table.change_id),
    index('test_runs_by_prompt').on(table.agent, table.variant),
    index('test_runs_by_status').on(table.status),
  ],
);

export const testResults = sqliteTable(
  'test_results',
  {
    run_id: integer()
      .notNull()
      .references(() => testRuns.id),
    position: integer().notNull(),
    case_hash: text()
      .notNull()
      .references(() => testCases.hash),
    outcome: text({ enum: ['pass', 'fail', 'error'] }).notNull(),
    comparison: text({ enum: ['fixed', 'broken', 'unchanged'] }),
    trials: text({ mode: 'json' }).notNull(),
    baseline_trials: text({ mode: 'json' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.run_id, table.position] })],
);
