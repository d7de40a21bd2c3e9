import { z } from 'zod';
import type { AuditEventRow } from '@/db/audit-events';
import type { Database } from '@/db/database';
import { readInstanceValue } from '@/db/instance-values';
import { EVENTS } from './events';

export const messageSchema = z
  .object({
    type: z.enum([...EVENTS, 'webhook.test']),
    timestamp: z.string(),
    data: z.looseObject({
      subject: z.string().describe("A prompt's name; for an outage a tier's, and for a test the webhook's."),
      text: z.string().describe('What happened, in a sentence for people. It can hold what users typed.'),
      url: z.string().nullable().describe('The page to open.'),
    }),
  })
  .meta({ id: 'WebhookMessage' });

export type Message = z.infer<typeof messageSchema>;

/** A full link to one of our pages. Null until a server has started and recorded its address. */
export async function linkTo(db: Database, path: string): Promise<string | null> {
  const origin = await readInstanceValue(db, 'url');
  return origin ? origin + path : null;
}

// Fields are listed, so that a new detail in the audit log does not leave the installation unnoticed.
const ANNOUNCED = {
  'version.released': ['ref', 'change', 'evidence', 'approved_by', 'self_reviewed'],
  'release.rolled_back': ['ref', 'serves'],
  'alert.opened': ['alert', 'kind', 'version', 'environment'],
};

const isAnnounced = (action: string): action is keyof typeof ANNOUNCED => Object.hasOwn(ANNOUNCED, action);

/** A garbled event must not stop those behind it: finding it is the job of `audit verify`. */
export function detailsOf(event: AuditEventRow): Record<string, unknown> {
  try {
    return { ...JSON.parse(event.details) };
  } catch {
    return {};
  }
}

function pageOf({ action, subject }: AuditEventRow, { change, kind }: Record<string, unknown>): string {
  if (action === 'alert.opened') return kind === 'drift' ? `/library/${subject}?tab=health` : '/health';
  return typeof change === 'number' ? `/changes/${change}` : `/library/${subject}`;
}

/** The message for an audit event, if it is of a kind that webhooks announce. */
export async function messageOf(db: Database, event: AuditEventRow): Promise<Message | undefined> {
  const { action, at, actor, subject, summary } = event;
  if (!isAnnounced(action)) return undefined;
  const details = detailsOf(event);
  return {
    type: action,
    timestamp: at,
    data: {
      subject,
      text: `${actor === 'system' ? 'Promptgate' : actor} ${summary}`,
      url: await linkTo(db, pageOf(event, details)),
      actor,
      ...Object.fromEntries(ANNOUNCED[action].map((field) => [field, details[field] ?? null])),
    },
  };
}
