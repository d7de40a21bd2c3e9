import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import type { Row } from './tables';

export type WebhookRow = Row<'webhooks'>;

export async function listWebhooks(db: Database): Promise<WebhookRow[]> {
  const { webhooks } = db.tables;
  return db.orm.select().from(webhooks).orderBy(webhooks.id);
}

export async function findWebhook(db: Database, id: number): Promise<WebhookRow | undefined> {
  const { webhooks } = db.tables;
  const [row] = await db.orm.select().from(webhooks).where(eq(webhooks.id, id));
  return row;
}

export async function insertWebhook(db: Database, row: Omit<WebhookRow, 'id'>): Promise<WebhookRow> {
  const { webhooks } = db.tables;
  return onlyRow(await db.orm.insert(webhooks).values(row).returning());
}

export async function updateWebhook(
  db: Database,
  id: number,
  fields: Partial<WebhookRow>,
): Promise<WebhookRow> {
  const { webhooks } = db.tables;
  return onlyRow(await db.orm.update(webhooks).set(fields).where(eq(webhooks.id, id)).returning());
}

/** With its deliveries. Call it in a transaction. */
export async function deleteWebhook(db: Database, id: number): Promise<void> {
  const { webhookDeliveries, webhooks } = db.tables;
  await db.orm.delete(webhookDeliveries).where(eq(webhookDeliveries.webhook_id, id));
  await db.orm.delete(webhooks).where(eq(webhooks.id, id));
}
