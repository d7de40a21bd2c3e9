import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from '@/db/database';
import { deleteRequestsBefore } from '@/db/requests';
import { deleteRollupsBefore } from '@/db/rollups';
import { SPAN_MS, type Span } from './roll-up';

/** Each is a little longer than the longest range that is drawn from it, except that days last over a year. */
const ROLLUP_DAYS: Record<Span, number> = { minute: 1, hour: 8, day: 400 };
const ROWS_AT_ONCE = 2000;

/** Deletes what is past its retention, a little at a time so that requests are served in between. */
export async function expireTelemetry(db: Database, requestDays: number, now = Date.now()): Promise<void> {
  const daysAgo = (days: number) => new Date(now - days * SPAN_MS.day).toISOString();
  while ((await deleteRequestsBefore(db, daysAgo(requestDays), ROWS_AT_ONCE)) === ROWS_AT_ONCE)
    await nextTurn();
  for (const [span, days] of Object.entries(ROLLUP_DAYS))
    await deleteRollupsBefore(db, span as Span, daysAgo(days));
}
