import { z } from 'zod';
import { STATUSES } from '@/lib/engine/envelope';
import { FAILED_LEVELS } from '@/lib/engine/observation';
import { entriesOf, latencyPercentile, type Tally } from '../tally';

const MAX_FIELDS = 10;
const milliseconds = z.int().nullable();

export const figuresSchema = z.object({
  requests: z.int(),
  statuses: z.partialRecord(z.enum(STATUSES), z.int()),
  judged: z.int().describe("Requests in which a model's output was held to the contract."),
  failed: z.int().describe('Those whose first output broke it, even if a repair then succeeded.'),
  failure_rate: z.number().nullable(),
  repaired: z.int(),
  cost_usd: z.number().describe('Without tiers that have no price.'),
  latency_ms: z.object({ p50: milliseconds, p95: milliseconds, p99: milliseconds }),
});

export const breakdownSchema = z.object({
  levels: z.partialRecord(z.enum(FAILED_LEVELS), z.int()),
  fields: z
    .array(z.object({ prompt: z.string(), path: z.string(), failures: z.int() }))
    .describe('The most failed. An empty path is the whole output; `*` is an index or an undeclared key.'),
  tiers: z.array(
    z.object({
      tier: z.string(),
      served: z.int(),
      attempts: z.int(),
      tokens: z.int(),
      cost_usd: z.number().nullable(),
    }),
  ),
  saving: z
    .object({ cost_usd: z.number(), dearest_cost_usd: z.number() })
    .nullable()
    .describe('What comparable requests cost, beside one call each to the dearest tier.'),
});

export function figuresOf(tally: Tally): z.infer<typeof figuresSchema> {
  const { requests = 0, judged = 0, failed = 0, repaired = 0, cost = 0 } = tally;
  const percentile = (fraction: number) => latencyPercentile(tally, fraction);
  return {
    requests,
    statuses: Object.fromEntries(entriesOf(tally, 'status')),
    judged,
    failed,
    failure_rate: judged > 0 ? failed / judged : null,
    repaired,
    cost_usd: cost,
    latency_ms: { p50: percentile(0.5), p95: percentile(0.95), p99: percentile(0.99) },
  };
}

export function breakdownOf(tally: Tally): z.infer<typeof breakdownSchema> {
  const mostFirst = (prefix: string) => entriesOf(tally, prefix).sort(([, a], [, b]) => b - a);
  const { dearest_cost, compared_cost = 0 } = tally;
  return {
    levels: Object.fromEntries(entriesOf(tally, 'level')),
    fields: mostFirst('field')
      .slice(0, MAX_FIELDS)
      .map(([label, failures]) => {
        const space = label.indexOf(' ');
        return { prompt: label.slice(0, space), path: label.slice(space + 1), failures };
      }),
    tiers: mostFirst('attempts').map(([tier, attempts]) => ({
      tier,
      served: tally[`served:${tier}`] ?? 0,
      attempts,
      tokens: tally[`tokens:${tier}`] ?? 0,
      cost_usd: tally[`unpriced:${tier}`] ? null : (tally[`cost:${tier}`] ?? 0),
    })),
    saving: dearest_cost ? { cost_usd: compared_cost, dearest_cost_usd: dearest_cost } : null,
  };
}
