import { z } from 'zod';
import { type AlertRow, insertAlert, updateAlert } from '@/db/alerts';
import type { Database } from '@/db/database';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { environmentSchema } from '@/lib/library/reference';

export const alertSchema = z
  .object({
    id: z.int(),
    kind: z.enum(['drift', 'outage']),
    subject: z.string().describe("A prompt's name for drift, a tier's for an outage."),
    version: z.string().nullable(),
    environment: environmentSchema.nullable(),
    message: z.string(),
    opened: z.string(),
    closed: z.string().nullable(),
    resolution: z.enum(['recovered', 'rolled_back', 'replaced', 'accepted']).nullable(),
  })
  .meta({ id: 'Alert' });

export type Alert = z.infer<typeof alertSchema>;

type NewAlert = Pick<AlertRow, 'kind' | 'subject' | 'message'> &
  Partial<Pick<AlertRow, 'release_id' | 'version' | 'environment'>>;

export async function openAlert(db: Database, fields: NewAlert): Promise<AlertRow> {
  const alert = await insertAlert(db, { ...fields, opened: new Date().toISOString() });
  const { id, kind, subject, version, environment, message } = alert;
  await recordEvent(db, 'system', {
    action: 'alert.opened',
    subject,
    summary: `raised alert ${id}: ${message}`,
    details: { alert: id, kind, version, environment },
  });
  return alert;
}

export async function closeAlert(
  db: Database,
  by: Doer,
  { id, kind, subject }: AlertRow,
  resolution: NonNullable<Alert['resolution']>,
): Promise<void> {
  await updateAlert(db, id, { closed: new Date().toISOString(), resolution });
  await recordEvent(db, by, {
    action: 'alert.closed',
    subject,
    summary: `closed alert ${id}, the ${kind} of ${subject}, as ${resolution.replace('_', ' ')}`,
    details: { alert: id, kind, resolution },
  });
}
