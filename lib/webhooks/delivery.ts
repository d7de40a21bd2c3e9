import { z } from 'zod';
import type { Database } from '@/db/database';
import { type DeliveryRow, deleteDeliveriesBefore, listDeliveries } from '@/db/webhook-deliveries';
import { pageFields } from '@/lib/library/page';
import { DELIVERY_RETENTION_DAYS } from './events';
import { messageSchema } from './message';

const statusSchema = z.enum(['pending', 'delivered', 'failed']);

export const deliverySchema = z
  .object({
    id: z.int(),
    webhook_id: z.int(),
    message_id: z.string().describe('The `webhook-id` header of every attempt.'),
    message: messageSchema,
    status: statusSchema,
    attempts: z
      .array(
        z.object({
          at: z.string(),
          http_status: z.int().nullable(),
          error: z.string().nullable(),
          latency_ms: z.int(),
        }),
      )
      .describe('The latest ones, oldest first.'),
    next_attempt: z.string().nullable(),
    created: z.string(),
  })
  .meta({ id: 'WebhookDelivery' });

export const deliveryQuerySchema = z.object({
  webhook: z.coerce.number().int().positive().optional(),
  status: statusSchema.optional(),
  ...pageFields,
});

export const deliveryListSchema = z.object({ deliveries: z.array(deliverySchema), has_more: z.boolean() });

export type Delivery = z.infer<typeof deliverySchema>;
export type DeliveryList = z.infer<typeof deliveryListSchema>;

export const toDelivery = (row: DeliveryRow): Delivery => deliverySchema.parse(row);

export async function findDeliveries(
  db: Database,
  { limit, offset, ...filter }: z.infer<typeof deliveryQuerySchema>,
): Promise<DeliveryList> {
  const rows = await listDeliveries(db, filter, { limit: limit + 1, offset });
  return { deliveries: rows.slice(0, limit).map(toDelivery), has_more: rows.length > limit };
}

export function expireDeliveries(db: Database): Promise<void> {
  return deleteDeliveriesBefore(
    db,
    new Date(Date.now() - DELIVERY_RETENTION_DAYS * 86_400_000).toISOString(),
  );
}
