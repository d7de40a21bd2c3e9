import { and, desc, eq, isNull, lt, lte, or } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import type { NewRow, Row } from './tables';

export type DeliveryRow = Row<'webhookDeliveries'>;

function unclaimed(db: Database, now: string) {
  const { webhookDeliveries: deliveries } = db.tables;
  return or(isNull(deliveries.claimed_until), lte(deliveries.claimed_until, now));
}

function due(db: Database, now: string) {
  const { webhookDeliveries: deliveries } = db.tables;
  return and(lte(deliveries.next_attempt, now), unclaimed(db, now));
}

export async function insertDelivery(db: Database, row: NewRow<'webhookDeliveries'>): Promise<DeliveryRow> {
  const { webhookDeliveries: deliveries } = db.tables;
  return onlyRow(await db.orm.insert(deliveries).values(row).returning());
}

export async function findDelivery(db: Database, id: number): Promise<DeliveryRow | undefined> {
  const { webhookDeliveries: deliveries } = db.tables;
  const [row] = await db.orm.select().from(deliveries).where(eq(deliveries.id, id));
  return row;
}

/** Newest first. */
export async function listDeliveries(
  db: Database,
  { webhook, status }: { webhook?: number; status?: DeliveryRow['status'] },
  page: { limit: number; offset: number },
): Promise<DeliveryRow[]> {
  const { webhookDeliveries: deliveries } = db.tables;
  return db.orm
    .select()
    .from(deliveries)
    .where(
      and(webhook ? eq(deliveries.webhook_id, webhook) : undefined, status && eq(deliveries.status, status)),
    )
    .orderBy(desc(deliveries.id))
    .limit(page.limit)
    .offset(page.offset);
}

export async function listWebhooksWithDueDeliveries(db: Database, now: string): Promise<number[]> {
  const { webhookDeliveries: deliveries, webhooks } = db.tables;
  const rows = await db.orm
    .select({ id: webhooks.id })
    .from(deliveries)
    .innerJoin(webhooks, eq(webhooks.id, deliveries.webhook_id))
    .where(and(due(db, now), eq(webhooks.paused, false)));
  return [...new Set(rows.map(({ id }) => id))];
}

/** Takes a webhook's longest-due delivery until `until`. Of several processes, only one gets it. */
export async function claimDelivery(
  db: Database,
  webhookId: number,
  now: string,
  until: string,
): Promise<DeliveryRow | undefined> {
  const { webhookDeliveries: deliveries } = db.tables;
  const next = db.orm
    .select({ id: deliveries.id })
    .from(deliveries)
    .where(and(eq(deliveries.webhook_id, webhookId), due(db, now)))
    .orderBy(deliveries.next_attempt, deliveries.id)
    .limit(1);
  const [row] = await db.orm
    .update(deliveries)
    .set({ claimed_until: until })
    .where(and(eq(deliveries.id, next), due(db, now)))
    .returning();
  return row;
}

/** Ends a claim with its result. A claim that has passed to another process changes nothing. */
export async function releaseDelivery(
  db: Database,
  { id, claimed_until }: DeliveryRow,
  result: Partial<DeliveryRow>,
): Promise<void> {
  const { webhookDeliveries: deliveries } = db.tables;
  await db.orm
    .update(deliveries)
    .set({ ...result, claimed_until: null })
    .where(and(eq(deliveries.id, id), eq(deliveries.claimed_until, claimed_until ?? '')));
}

/** Makes a delivery due, unless it is being sent. */
export async function requeueDelivery(
  db: Database,
  id: number,
  now: string,
): Promise<DeliveryRow | undefined> {
  const { webhookDeliveries: deliveries } = db.tables;
  const [row] = await db.orm
    .update(deliveries)
    .set({ status: 'pending', failures: 0, next_attempt: now, claimed_until: null })
    .where(and(eq(deliveries.id, id), unclaimed(db, now)))
    .returning();
  return row;
}

/** One that was queued again since `time` stays until it has ended. */
export async function deleteDeliveriesBefore(db: Database, time: string): Promise<void> {
  const { webhookDeliveries: deliveries } = db.tables;
  const { created, next_attempt } = deliveries;
  await db.orm
    .delete(deliveries)
    .where(and(lt(created, time), or(isNull(next_attempt), lt(next_attempt, time))));
}
