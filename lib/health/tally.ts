import { promptName } from '@/lib/library/names';
import type { RequestRecord } from './request-record';

/** Sums by name, such as `requests` or `status:ok`. Two tallies add up name by name. */
export type Tally = Record<string, number>;

/** Each latency bucket is 10% wider than the one before, so a percentile is at most that much too high. */
const BUCKET_GROWTH = 1.1;

function add(tally: Tally, name: string, amount = 1): void {
  tally[name] = (tally[name] ?? 0) + amount;
}

export function addTally(into: Tally, other: Tally): Tally {
  for (const name in other) add(into, name, other[name]);
  return into;
}

export function tallyOf(record: RequestRecord): Tally {
  const tally: Tally = { requests: 1, [`status:${record.status}`]: 1, cost: 0 };
  if (record.judged) add(tally, 'judged');
  if (record.judged && record.failed_level) {
    add(tally, 'failed');
    add(tally, `level:${record.failed_level}`);
    for (const path of record.failed_paths) add(tally, `field:${promptName(record)} ${path}`);
  }
  if (record.repaired) add(tally, 'repaired');
  if (record.tier && record.status === 'ok') add(tally, `served:${record.tier}`);
  // Requests that never reached a tier would only flatter the latency.
  if (record.attempts.length > 0) {
    add(tally, `latency:${Math.ceil(Math.log(Math.max(record.latency_ms, 1)) / Math.log(BUCKET_GROWTH))}`);
  }
  for (const { tier, tokens, cost_usd } of record.attempts) {
    add(tally, `attempts:${tier}`);
    add(tally, `tokens:${tier}`, tokens.input + tokens.output);
    add(tally, cost_usd === null ? `unpriced:${tier}` : `cost:${tier}`, cost_usd ?? 1);
    add(tally, 'cost', cost_usd ?? 0);
  }
  if (record.dearest_cost_usd !== null) {
    add(tally, 'dearest_cost', record.dearest_cost_usd);
    add(tally, 'compared_cost', record.cost_usd ?? 0);
  }
  return tally;
}

/** The sums under one prefix, as `[label, sum]`. */
export function entriesOf(tally: Tally, prefix: string): [string, number][] {
  return Object.entries(tally).flatMap(([name, amount]): [string, number][] =>
    name.startsWith(`${prefix}:`) ? [[name.slice(prefix.length + 1), amount]] : [],
  );
}

export function latencyPercentile(tally: Tally, fraction: number): number | null {
  const buckets = entriesOf(tally, 'latency').sort(([a], [b]) => Number(a) - Number(b));
  let remaining = fraction * buckets.reduce((sum, [, count]) => sum + count, 0);
  for (const [bucket, count] of buckets) {
    remaining -= count;
    if (remaining <= 0) return Math.round(BUCKET_GROWTH ** Number(bucket));
  }
  return null;
}
