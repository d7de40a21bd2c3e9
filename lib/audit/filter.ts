import { z } from 'zod';
import type { AuditFilter } from '@/db/audit-events';
import { LIBRARY_TOPICS } from './topics';

/** A form sends a field that was left empty, which asks for no filter. */
const text = z
  .string()
  .trim()
  .max(300)
  .transform((value) => value || undefined)
  .optional();

/** In the form in which times are stored, so that they compare as text. */
const moment = (timeOfDay: string) =>
  z
    .union(
      [z.iso.date(), z.iso.datetime({ offset: true })],
      'Use a date or a time with its zone, such as 2026-03-01 or 2026-03-01T09:30:00Z.',
    )
    .transform((value) => new Date(value.includes('T') ? value : `${value}T${timeOfDay}Z`).toISOString())
    .optional();

export const auditFilterSchema = z.strictObject({
  actor: text.describe('An e-mail address, `system` or `command line`.'),
  action: text.describe('An action such as `version.released`, or its topic: `version`.'),
  subject: text.describe("A prompt's name, a schema's name, an environment or an e-mail address."),
  q: text.describe('Words that must all occur in the sentence.'),
  since: moment('00:00:00.000').describe('Inclusive. A date alone is a whole day in UTC.'),
  until: moment('23:59:59.999').describe('Inclusive. A date alone is a whole day in UTC.'),
});

export type AuditQuery = z.infer<typeof auditFilterSchema>;

/** `library` leaves out accounts, sign-ins and tokens. */
export type Scope = 'library' | 'everything';

export function toFilter({ q, actor, action, subject, since, until }: AuditQuery, scope: Scope): AuditFilter {
  return {
    actor: actor?.toLowerCase(),
    action,
    subject,
    since,
    until,
    words: q?.split(/\s+/),
    topics: scope === 'library' ? LIBRARY_TOPICS : undefined,
  };
}
