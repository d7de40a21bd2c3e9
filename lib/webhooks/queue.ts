import { randomUUID } from 'node:crypto';
import type { Database } from '@/db/database';
import { onlyRow } from '@/db/rows';
import { type DeliveryRow, findDelivery, insertDelivery, requeueDelivery } from '@/db/webhook-deliveries';
import type { WebhookRow } from '@/db/webhooks';
import { type Doer, nameOf, recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import { type Delivery, toDelivery } from './delivery';
import { DELIVERY_RETENTION_DAYS, type MessageType } from './events';
import { linkTo, type Message } from './message';
import { requireWebhook } from './webhook';

export const subscribers = (webhooks: WebhookRow[], type: MessageType) =>
  webhooks.filter(({ paused, events }) => !paused && events.includes(type));

/** One delivery for each webhook, all under one message id. Call it in a transaction. */
export async function enqueue(
  db: Database,
  webhooks: WebhookRow[],
  message: Message,
): Promise<DeliveryRow[]> {
  const now = new Date().toISOString();
  const fresh = { message_id: `msg_${randomUUID()}`, message, failures: 0, next_attempt: now, created: now };
  const rows = [];
  for (const { id } of webhooks) {
    rows.push(await insertDelivery(db, { ...fresh, webhook_id: id, status: 'pending', attempts: [] }));
  }
  return rows;
}

async function requireActive(db: Database, id: number): Promise<WebhookRow> {
  const webhook = await requireWebhook(db, id);
  if (webhook.paused) throw new AppError('conflict', `Webhook ${id} is paused. Resume it first.`);
  return webhook;
}

export function queueTest(db: Database, by: Doer, id: number): Promise<Delivery> {
  return db.transaction(async () => {
    const webhook = await requireActive(db, id);
    const [subject, actor] = [webhook.name, nameOf(by)];
    const summary = `sent a test to the webhook ${subject}`;
    const rows = await enqueue(db, [webhook], {
      type: 'webhook.test',
      timestamp: new Date().toISOString(),
      data: { subject, text: `${actor} ${summary}`, url: await linkTo(db, '/settings?tab=webhooks'), actor },
    });
    await recordEvent(db, by, { action: 'webhook.tested', subject, summary, details: { webhook: id } });
    return toDelivery(onlyRow(rows));
  });
}

/** Queues a delivery again, whatever became of it, under the same message id. */
export function redeliver(db: Database, by: Doer, id: number): Promise<Delivery> {
  return db.transaction(async () => {
    const found = await findDelivery(db, id);
    if (!found) {
      throw new AppError(
        'not_found',
        `There is no delivery ${id}. Each is kept for ${DELIVERY_RETENTION_DAYS} days.`,
      );
    }
    const webhook = await requireActive(db, found.webhook_id);
    const row = await requeueDelivery(db, id, new Date().toISOString());
    if (!row) throw new AppError('conflict', `Delivery ${id} is being sent. Wait for its result.`);
    await recordEvent(db, by, {
      action: 'webhook.redelivered',
      subject: webhook.name,
      summary: `sent delivery ${id} to the webhook ${webhook.name} again`,
      details: { webhook: webhook.id, delivery: id },
    });
    return toDelivery(row);
  });
}
