import { index, integer, primaryKey, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { releases } from './library';

/** One row for each run or validation. It holds facts about the request, and never its content. */
export const requests = sqliteTable(
  'requests',
  {
    id: integer().primaryKey(),
    request_id: text().notNull(),
    at: text().notNull(),
    record: text({ mode: 'json' }).notNull(),
  },
  (table) => [index('requests_by_request_id').on(table.request_id), index('requests_by_time').on(table.at)],
);

/** Requests summed by minute, hour and day. Rows whose prompt is blank sum all prompts. */
export const rollups = sqliteTable(
  'rollups',
  {
    span: text({ enum: ['minute', 'hour', 'day'] }).notNull(),
    traffic: text({ enum: ['production', 'test', 'playground'] }).notNull(),
    agent: text().notNull(),
    variant: text().notNull(),
    version: text().notNull(),
    environment: text().notNull(),
    start: text().notNull(),
    // Copied out of the tally, so that the database can rank prompts by itself.
    requests: integer().notNull(),
    judged: integer().notNull(),
    failed: integer().notNull(),
    cost_usd: real().notNull(),
    tally: text({ mode: 'json' }).notNull(),
  },
  (table) => [
    primaryKey({
      columns: [
        table.span,
        table.traffic,
        table.agent,
        table.variant,
        table.start,
        table.version,
        table.environment,
      ],
    }),
    index('rollups_by_time').on(table.span, table.start),
  ],
);

export const driftStates = sqliteTable('drift_states', {
  release_id: integer()
    .primaryKey()
    .references(() => releases.id),
  state: text({ mode: 'json' }).notNull(),
});

export const alerts = sqliteTable(
  'alerts',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    kind: text({ enum: ['drift', 'outage'] }).notNull(),
    /** A prompt's name for drift, a tier's for an outage. */
    subject: text().notNull(),
    /** For drift, the release that degraded. */
    release_id: integer().references(() => releases.id),
    version: text(),
    environment: text({ enum: ['dev', 'staging', 'prod'] }),
    message: text().notNull(),
    opened: text().notNull(),
    closed: text(),
    resolution: text({ enum: ['recovered', 'rolled_back', 'replaced', 'accepted'] }),
  },
  (table) => [index('alerts_by_closed').on(table.closed)],
);
