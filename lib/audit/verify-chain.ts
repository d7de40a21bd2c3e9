import { z } from 'zod';
import type { AuditEventRow } from '@/db/audit-events';
import type { Queries } from '@/db/database';
import { counted } from '@/lib/text/counted';
import { GENESIS_HASH, hashEvent } from './chain';
import { readBatches } from './read-batches';

export const headSchema = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[0-9a-f]{64}$/, 'Use the 64 hexadecimal characters of a head that an earlier check gave.');

export const verificationSchema = z.object({
  intact: z.boolean(),
  message: z.string(),
  events: z.int().describe('How many events were found in order before any fault.'),
  head: z.string().nullable().describe("The newest event's hash, to keep elsewhere; null unless intact."),
  first_bad_event: z.int().nullable().describe('Null if intact, or if the fault has no known place.'),
});

export type Verification = z.infer<typeof verificationSchema>;

function faultOf(event: AuditEventRow, place: number, previousHash: string): string | undefined {
  if (event.sequence > place) return `Event ${place} is missing: the next is ${event.sequence}.`;
  if (event.sequence < place) return `Event ${event.sequence} was inserted before the log began.`;
  if (hashEvent(event) !== event.hash) return `Event ${place} was altered: it does not match its hash.`;
  if (event.previous_hash === previousHash) return undefined;
  return `Event ${place} does not follow from what is before it: one of the two was replaced.`;
}

/**
 * Walks the whole chain. A chain whose end was cut off, or that was rewritten from some point on, is
 * still a chain: only an `earlierHead` that was kept somewhere else can show that.
 */
export async function verifyChain(db: Queries, earlierHead?: string): Promise<Verification> {
  let [events, head] = [0, GENESIS_HASH];
  let earlierPlace: number | undefined;
  const broken = (message: string, first_bad_event: number | null) => ({
    intact: false,
    message,
    events,
    head: null,
    first_bad_event,
  });

  for await (const batch of readBatches(db)) {
    for (const event of batch) {
      const fault = faultOf(event, events + 1, head);
      if (fault) return broken(fault, Math.min(event.sequence, events + 1));
      [events, head] = [event.sequence, event.hash];
      if (head === earlierHead) earlierPlace = events;
    }
  }

  // Loading the built-in prompts is recorded, so no installation has an empty log.
  if (events === 0) return broken('Event 1 is missing: the log has been emptied.', 1);
  if (earlierHead && !earlierPlace) {
    return broken(
      `The earlier head is not among the ${counted(events, 'event')}: the log was cut short or rewritten, or the head is another log's.`,
      null,
    );
  }
  const earlier = earlierPlace ? ` The earlier head is event ${earlierPlace}.` : '';
  const message = `The chain of ${counted(events, 'event')} is intact.${earlier}`;
  return { intact: true, message, events, head, first_bad_event: null };
}
