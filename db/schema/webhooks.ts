import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { changes } from './changes';

export const webhooks = sqliteTable('webhooks', {
  id: integer().primaryKey({ autoIncrement: true }),
  name: text().notNull(),
  /** As secret as `secret`: for Slack, it is the only credential. */
  url: text().notNull(),
  secret: text().notNull(),
  format: text({ enum: ['json', 'slack'] }).notNull(),
  events: text({ mode: 'json' }).$type<string[]>().notNull(),
  paused: integer({ mode: 'boolean' }).notNull(),
  /** It hears only of the audit events after this one. */
  after_event: integer().notNull(),
  created: text().notNull(),
});

export const webhookDeliveries = sqliteTable(
  'webhook_deliveries',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    webhook_id: integer()
      .notNull()
      .references(() => webhooks.id),
    message_id: text().notNull(),
    message: text({ mode: 'json' }).notNull(),
    status: text({ enum: ['pending', 'delivered', 'failed'] }).notNull(),
    attempts: text({ mode: 'json' }).$type<unknown[]>().notNull(),
    /** Since it was last queued. It picks the next pause. */
    failures: integer().notNull(),
    /** Null unless it is pending. */
    next_attempt: text(),
    /** While a process is sending it, the time at which another may take it for dead. */
    claimed_until: text(),
    created: text().notNull(),
  },
  (table) => [
    index('webhook_deliveries_by_webhook').on(table.webhook_id, table.id),
    index('webhook_deliveries_by_next_attempt').on(table.next_attempt),
  ],
);

export const reviewRequests = sqliteTable(
  'review_requests',
  {
    change_id: integer()
      .primaryKey()
      .references(() => changes.id),
    /** When to look whether the change needs a review. Null if nothing has happened since the last look. */
    look_at: text(),
    /** The review fingerprints for which one has been requested. */
    fingerprints: text({ mode: 'json' }).$type<string[]>().notNull(),
  },
  (table) => [index('review_requests_by_look').on(table.look_at)],
);
