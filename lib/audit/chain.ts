import { createHash } from 'node:crypto';
import type { AuditEventRow } from '@/db/audit-events';

/** What the first event gives as its `previous_hash`. */
export const GENESIS_HASH = '0'.repeat(64);

/** Covers every field and the hash before, so that no event can be altered, moved or taken out unseen. */
export function hashEvent(event: Omit<AuditEventRow, 'hash'>): string {
  const { previous_hash, sequence, at, actor, action, subject, summary, details } = event;
  const fields = [previous_hash, sequence, at, actor, action, subject, summary, details];
  return createHash('sha256').update(JSON.stringify(fields)).digest('hex');
}
