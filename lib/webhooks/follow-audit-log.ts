import { setImmediate } from 'node:timers/promises';
import { lastAuditEvent, listAuditEvents } from '@/db/audit-events';
import type { Database } from '@/db/database';
import { readInstanceValue, writeInstanceValue } from '@/db/instance-values';
import { listWebhooks } from '@/db/webhooks';
import { messageOf } from './message';
import { enqueue, subscribers } from './queue';
import { watchChanges } from './review-requests';

const EVENTS_PER_COMMIT = 200;

async function position(db: Database) {
  const cursor = Number((await readInstanceValue(db, 'webhook_cursor')) ?? 0);
  return { cursor, newest: (await lastAuditEvent(db))?.sequence ?? 0 };
}

async function takeBatch(db: Database): Promise<void> {
  const { cursor, newest } = await position(db);
  const webhooks = await listWebhooks(db);
  // What came before every webhook is skipped unread.
  const after = Math.max(cursor, Math.min(newest, ...webhooks.map(({ after_event }) => after_event)));
  const events = await listAuditEvents(db, {}, { order: 'oldest', after, limit: EVENTS_PER_COMMIT });
  for (const event of events) {
    const listening = webhooks.filter(({ after_event }) => after_event < event.sequence);
    const message = await messageOf(db, event);
    if (message) await enqueue(db, subscribers(listening, message.type), message);
    if (subscribers(listening, 'review.requested').length > 0) await watchChanges(db, event);
  }
  await writeInstanceValue(db, 'webhook_cursor', String(events.at(-1)?.sequence ?? after));
}

/**
 * Turns new audit events into deliveries. The log is the outbox: an event commits with the write that it
 * records, and its deliveries commit with the cursor, so none is lost or made twice.
 */
export async function followAuditLog(db: Database): Promise<void> {
  // There is seldom anything new, and then no write lock is needed.
  for (let at = await position(db); at.cursor < at.newest; at = await position(db)) {
    await db.transaction(() => takeBatch(db));
    await setImmediate();
  }
}
