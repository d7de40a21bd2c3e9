import { and, desc, eq, isNull, lt, lte, or } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import { webhookDeliveries as deliveries, webhooks } from './schema/webhooks';

export type DeliveryRow = typeof deliveries.$inferSelect;

const unclaimed = (now: string) => or(isNull(deliveries.claimed_until), lte(deliveries.claimed_until, now));

const due = (now: string) => and(lte(deliveries.next_attempt, now), unclaimed(now));

export async function insertDelivery(
  db: Database,
  row: typeof deliveries.$inferInsert,
): Promise<DeliveryRow> {
  return onlyRow(await db.orm.insert(deliveries).values(row).returning());
}

export async function findDelivery(db: Database, id: number): Promise<DeliveryRow | undefined> {
  const [row] = await db.orm.select().from(deliveries).where(eq(deliveries.id, id));
  return row;
}

/** Newest first. */
export async function listDeliveries(
  db: Database,
  { webhook, status }: { webhook?: number; status?: DeliveryRow['status'] },
  page: { limit: number; offset: number },
): Promise<DeliveryRow[]> {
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
  const rows = await db.orm
    .select({ id: webhooks.id })
    .from(deliveries)
    .innerJoin(webhooks, eq(webhooks.id, deliveries.webhook_id))
    .where(and(due(now), eq(webhooks.paused, false)));
  return [...new Set(rows.map(({ id }) => id))];
}

/** Takes a webhook's longest-due delivery until `until`. Of several processes, only one gets it. */
export async function claimDelivery(
  db: Database,
  webhookId: number,
  now: string,
  until: string,
): Promise<DeliveryRow | undefined> {
  const next = db.orm
    .select({ id: deliveries.id })
    .from(deliveries)
    .where(and(eq(deliveries.webhook_id, webhookId), due(now)))
    .orderBy(deliveries.next_attempt, deliveries.id)
    .limit(1);
  const [row] = await db.orm
    .update(deliveries)
    .set({ claimed_until: until })
    .where(and(eq(deliveries.id, next), due(now)))
    .returning();
  return row;
}

/** Ends a claim with its result. A claim that has passed to another process changes nothing. */
export async function releaseDelivery(
  db: Database,
  { id, claimed_until }: DeliveryRow,
  result: Partial<DeliveryRow>,
): Promise<void> {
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
  const [row] = await db.orm
    .update(deliveries)
    .set({ status: 'pending', failures: 0, next_attempt: now, claimed_until: null })
    .where(and(eq(deliveries.id, id), unclaimed(now)))
    .returning();
  return row;
}

/** One that was queued again since `time` stays until it has ended. */
export async function deleteDeliveriesBefore(db: Database, time: string): Promise<void> {
  const { created, next_attempt } = deliveries;
  await db.orm
    .delete(deliveries)
    .where(and(lt(created, time), or(isNull(next_attempt), lt(next_attempt, time))));
}
