import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { lastAuditEvent } from '@/db/audit-events';
import type { Database } from '@/db/database';
import { deleteWebhook, insertWebhook, updateWebhook } from '@/db/webhooks';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { displayNameSchema } from '@/lib/auth/fields';
import { invalid } from '@/lib/errors/app-error';
import { webAddressSchema } from '@/lib/errors/fields';
import { ADDRESS_REFUSED, maySave, type Networks } from './address-rule';
import { EVENTS } from './events';
import { newSigningSecret } from './signature';
import { eventSchema, formatSchema, requireWebhook, toWebhook, type Webhook } from './webhook';

const fields = {
  name: displayNameSchema,
  url: webAddressSchema.max(2000, 'Use 2,000 characters or fewer.'),
  format: formatSchema,
  events: z
    .array(eventSchema)
    .min(1, 'Choose at least one event.')
    .overwrite((chosen) => EVENTS.filter((event) => chosen.includes(event))),
};

export const newWebhookSchema = z.strictObject({
  ...fields,
  format: fields.format.default('json'),
  events: fields.events.default([...EVENTS]),
});

export const webhookEditSchema = z.strictObject({ ...fields, paused: z.boolean() }).partial();

function checkTarget(text: string, networks: Networks): void {
  const url = new URL(text);
  const refuse = (message: string) => invalid([{ path: 'url', message }]);
  if (!maySave(url, networks)) throw refuse(ADDRESS_REFUSED);
  try {
    // Node decodes them to make the Authorization header.
    decodeURIComponent(`${url.username}:${url.password}`);
  } catch {
    throw refuse('Write a % in the user name or password as %25.');
  }
}

const newestEvent = async (db: Database) => (await lastAuditEvent(db))?.sequence ?? 0;

export function createWebhook(
  db: Database,
  by: Doer,
  given: z.infer<typeof newWebhookSchema>,
  networks: Networks,
): Promise<Webhook & { secret: string }> {
  return db.transaction(async () => {
    checkTarget(given.url, networks);
    const row = await insertWebhook(db, {
      ...given,
      secret: newSigningSecret(),
      paused: false,
      after_event: await newestEvent(db),
      created: new Date().toISOString(),
    });
    const { id, name, format, events, secret } = row;
    await recordEvent(db, by, {
      action: 'webhook.created',
      subject: name,
      summary: `created the webhook ${name}, for ${events.join(', ')}`,
      details: { webhook: id, format, events },
    });
    return { ...(await toWebhook(db, row)), secret };
  });
}

export function editWebhook(
  db: Database,
  by: Doer,
  id: number,
  edit: z.infer<typeof webhookEditSchema>,
  networks: Networks,
): Promise<Webhook> {
  return db.transaction(async () => {
    const before = await requireWebhook(db, id);
    if (edit.url) checkTarget(edit.url, networks);
    const changed = (Object.keys(edit) as (keyof typeof edit)[]).filter(
      (field) => !isDeepStrictEqual(edit[field], before[field]),
    );
    if (changed.length === 0) return toWebhook(db, before);

    const resumed = before.paused && edit.paused === false;
    const after_event = resumed ? await newestEvent(db) : before.after_event;
    const row = await updateWebhook(db, id, { ...edit, after_event });
    const { name, format, events, paused } = row;
    const verb =
      changed.join() === 'paused' ? (paused ? 'paused' : 'resumed') : `edited ${changed.join(', ')} in`;
    await recordEvent(db, by, {
      action: 'webhook.edited',
      subject: name,
      summary: `${verb} the webhook ${name}`,
      details: { webhook: id, fields: changed, format, events, paused },
    });
    return toWebhook(db, row);
  });
}

export function removeWebhook(db: Database, by: Doer, id: number): Promise<Webhook> {
  return db.transaction(async () => {
    const webhook = await toWebhook(db, await requireWebhook(db, id));
    await deleteWebhook(db, id);
    await recordEvent(db, by, {
      action: 'webhook.deleted',
      subject: webhook.name,
      summary: `deleted the webhook ${webhook.name}`,
      details: { webhook: id },
    });
    return webhook;
  });
}
