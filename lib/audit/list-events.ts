import { z } from 'zod';
import { listAuditEvents } from '@/db/audit-events';
import type { Queries } from '@/db/database';
import { auditFilterSchema, type Scope, toFilter } from './filter';

const detailsSchema = z.record(z.string(), z.unknown());

const eventSchema = z
  .object({
    sequence: z.int(),
    at: z.string(),
    actor: z.string(),
    action: z.string(),
    subject: z.string(),
    summary: z.string().describe('A sentence that follows the actor.'),
    details: detailsSchema,
    hash: z.string(),
  })
  .meta({ id: 'AuditEvent' });

export const eventQuerySchema = auditFilterSchema.extend({
  cursor: z.coerce.number().int().optional().describe('The `next_cursor` of the page before.'),
  limit: z.coerce.number().int().min(1).max(200).default(50),
});

export const eventListSchema = z.object({ events: z.array(eventSchema), next_cursor: z.int().nullable() });

export type AuditEvent = z.infer<typeof eventSchema>;
export type EventList = z.infer<typeof eventListSchema>;

/** A log that has been tampered with is the one that most needs to be read. */
function readDetails(text: string): AuditEvent['details'] {
  try {
    return detailsSchema.parse(JSON.parse(text));
  } catch {
    return { unreadable: text };
  }
}

export async function listEvents(
  db: Queries,
  query: z.infer<typeof eventQuerySchema>,
  scope: Scope,
): Promise<EventList> {
  const { cursor: before, limit } = query;
  const rows = await listAuditEvents(db, toFilter(query, scope), {
    order: 'newest',
    before,
    limit: limit + 1,
  });
  const events = rows
    .slice(0, limit)
    .map(({ previous_hash: _previous, ...row }) => ({ ...row, details: readDetails(row.details) }));
  return { events, next_cursor: rows.length > limit ? (events.at(-1)?.sequence ?? null) : null };
}
