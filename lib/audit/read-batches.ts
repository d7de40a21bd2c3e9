import { setImmediate } from 'node:timers/promises';
import { type AuditEventRow, type AuditFilter, listAuditEvents } from '@/db/audit-events';
import type { Queries } from '@/db/database';

const BATCH_SIZE = 500;

/** The log, oldest first. Other requests get a turn between batches. */
export async function* readBatches(db: Queries, filter: AuditFilter = {}): AsyncGenerator<AuditEventRow[]> {
  let after: number | undefined;
  for (;;) {
    const rows = await listAuditEvents(db, filter, { order: 'oldest', after, limit: BATCH_SIZE });
    if (rows.length > 0) yield rows;
    if (rows.length < BATCH_SIZE) return;
    after = rows.at(-1)?.sequence;
    await setImmediate();
  }
}
