import type { Database } from '@/db/database';
import { findRollup, type RollupKey, saveRollup } from '@/db/rollups';
import type { RequestRecord } from './request-record';
import { addTally, type Tally, tallyOf } from './tally';

export const SPAN_MS = { minute: 60_000, hour: 3_600_000, day: 86_400_000 };

export type Span = keyof typeof SPAN_MS;

/** The key of the rows that sum every prompt, which keep the dashboard's work independent of their number. */
export const ALL_PROMPTS = { agent: '', variant: '' };

/** The start, in UTC, of the span that a time falls in. */
export function startOf(span: Span, time: number): string {
  return new Date(time - (time % SPAN_MS[span])).toISOString();
}

function addTo(groups: Map<string, { key: RollupKey; tally: Tally }>, key: RollupKey, tally: Tally): void {
  const id = Object.values(key).join(' ');
  const group = groups.get(id) ?? { key, tally: {} };
  groups.set(id, group);
  addTally(group.tally, tally);
}

/** Adds requests to the sums of their minute, hour and day. Call it in a transaction. */
export async function rollUp(db: Database, records: RequestRecord[]): Promise<void> {
  const minutes = new Map<string, { key: RollupKey; tally: Tally }>();
  for (const record of records) {
    const { traffic, agent, variant, version } = record;
    const start = startOf('minute', Date.parse(record.at));
    addTo(
      minutes,
      { span: 'minute', traffic, agent, variant, version, environment: record.environment ?? '', start },
      tallyOf(record),
    );
  }

  const groups: typeof minutes = new Map();
  for (const { key, tally } of minutes.values()) {
    for (const span of Object.keys(SPAN_MS) as Span[]) {
      const own = { ...key, span, start: startOf(span, Date.parse(key.start)) };
      addTo(groups, own, tally);
      addTo(groups, { ...own, ...ALL_PROMPTS, version: '' }, tally);
    }
  }

  for (const { key, tally } of groups.values()) {
    addTally(tally, ((await findRollup(db, key))?.tally ?? {}) as Tally);
    const { requests = 0, judged = 0, failed = 0, cost = 0 } = tally;
    await saveRollup(db, { ...key, requests, judged, failed, cost_usd: cost, tally });
  }
}
