import { insertAuditEvent, lastAuditEvent } from '@/db/audit-events';
import type { Database } from '@/db/database';
import { GENESIS_HASH, hashEvent } from './chain';

/** A person, or one of the two ways in which something happens without an account. */
export type Doer = { email: string } | 'system' | 'command line';

export const nameOf = (by: Doer) => (typeof by === 'string' ? by : by.email);

export interface AuditEntry {
  /** `{thing}.{past participle}`, as in `token.revoked`. */
  action: `${string}.${string}`;
  /** What it was done to: a prompt's name, a schema's name, an e-mail address. */
  subject: string;
  /** One sentence that follows the actor's name: "revoked the token ci". Never a secret or an input. */
  summary: string;
  details?: Record<string, unknown>;
}

// SQLite stores a lone surrogate as U+FFFD, which would no longer match the hash.
const asStored = (text: string) => Buffer.from(text).toString();

/** Appends to the audit log. Call it inside the transaction of the write that it records. */
export function recordEvent(db: Database, by: Doer, entry: AuditEntry): Promise<void> {
  return db.transaction(async () => {
    const last = await lastAuditEvent(db);
    const event = {
      sequence: (last?.sequence ?? 0) + 1,
      at: new Date().toISOString(),
      actor: asStored(nameOf(by)),
      action: entry.action,
      subject: asStored(entry.subject),
      summary: asStored(entry.summary),
      details: JSON.stringify(entry.details ?? {}),
      previous_hash: last?.hash ?? GENESIS_HASH,
    };
    await insertAuditEvent(db, { ...event, hash: hashEvent(event) });
  });
}
