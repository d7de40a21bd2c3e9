import { z } from 'zod';
import type { Database } from '@/db/database';
import { listDeliveries } from '@/db/webhook-deliveries';
import { findWebhook, listWebhooks, type WebhookRow } from '@/db/webhooks';
import { AppError } from '@/lib/errors/app-error';
import { deliverySchema, toDelivery } from './delivery';
import { EVENTS } from './events';

export const formatSchema = z.enum(['json', 'slack'], 'Use json or slack.');

export const eventSchema = z.enum(EVENTS, `Use one of ${EVENTS.join(', ')}.`);

export const webhookSchema = z
  .object({
    id: z.int(),
    name: z.string(),
    host: z.string().describe('All that is shown of the URL, which is a secret.'),
    format: formatSchema,
    events: z.array(eventSchema),
    paused: z.boolean(),
    created: z.string(),
    last_delivery: deliverySchema.nullable(),
  })
  .meta({ id: 'Webhook' });

export type Webhook = z.infer<typeof webhookSchema>;

/** Where a URL has nothing but a host, the secret is in the host, and its first label is left out. */
export function shownHost(url: string): string {
  const { host, pathname, search } = new URL(url);
  return pathname === '/' && !search ? host.replace(/^[^.]+/, '…') : host;
}

export async function toWebhook(db: Database, row: WebhookRow): Promise<Webhook> {
  const [last] = await listDeliveries(db, { webhook: row.id }, { limit: 1, offset: 0 });
  return webhookSchema.parse({
    ...row,
    host: shownHost(row.url),
    last_delivery: last ? toDelivery(last) : null,
  });
}

export async function describeWebhooks(db: Database): Promise<Webhook[]> {
  return Promise.all((await listWebhooks(db)).map((row) => toWebhook(db, row)));
}

export async function requireWebhook(db: Database, id: number): Promise<WebhookRow> {
  const row = await findWebhook(db, id);
  if (!row) throw new AppError('not_found', `There is no webhook ${id}. It may have been deleted.`);
  return row;
}
