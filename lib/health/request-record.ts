import { z } from 'zod';
import { envelopeSchema, STATUSES } from '@/lib/engine/envelope';
import { FAILED_LEVELS, type Observation } from '@/lib/engine/observation';
import { environmentSchema } from '@/lib/library/reference';
import { costOf } from '@/lib/providers/cost';
import type { Tier } from '@/lib/providers/tier';
import { safePaths } from './safe-path';

export const TRAFFIC = ['production', 'test', 'playground'] as const;

const MAX_PATHS = 10;
const { tier, attempts, tokens, cost_usd, latency_ms } = envelopeSchema.shape.meta.shape;

/** All that is stored about a request. No field can hold content. */
export const requestRecordSchema = z
  .object({
    request_id: z.string(),
    at: z.string(),
    kind: z.enum(['run', 'validate']),
    traffic: z.enum(TRAFFIC).describe("`production` is any application's request, in any environment."),
    agent: z.string(),
    variant: z.string(),
    version: z.string(),
    environment: environmentSchema.nullable().describe('The one that was asked for.'),
    schema: z.string().nullable(),
    status: z.enum(STATUSES),
    judged: z.boolean().describe("Whether there was a model's output to hold to the contract."),
    failed_level: z
      .enum(FAILED_LEVELS)
      .nullable()
      .describe('Where the first output broke it, even if a later one passed.'),
    failed_paths: z.array(z.string()),
    repaired: z.boolean().describe('Whether a repair was tried.'),
    tier,
    attempts,
    tokens,
    cost_usd,
    dearest_cost_usd: z.number().nullable().describe('The last attempt alone, priced at the dearest tier.'),
    latency_ms,
  })
  .meta({ id: 'RequestRecord' });

export type RequestRecord = z.infer<typeof requestRecordSchema>;

/** What one call to the dearest general tier would have cost. Null where the two cannot be compared. */
function dearestCost({ envelope: { meta } }: Observation, tiers: readonly Tier[]): number | null {
  const general = tiers.filter(({ targetedOnly }) => !targetedOnly);
  const last = meta.attempts.at(-1);
  if (!last || meta.cost_usd === null || !general.some(({ name }) => name === last.tier)) return null;
  const usage = { ...last.tokens, cacheRead: last.tokens.cached, cacheWrite: 0 };
  return Math.max(...general.map(({ price }) => costOf(price, usage) ?? 0));
}

export function toRecord(observation: Observation, at: Date, tiers: readonly Tier[]): RequestRecord {
  const { kind, origin, prompt, envelope, rejections } = observation;
  const { meta, status } = envelope;
  const isOurs = origin === 'test' || origin === 'playground';
  const [first] = rejections;
  const paths = first?.level === 'syntax' ? [] : (first?.problems.map(({ path }) => path) ?? []);
  return {
    request_id: envelope.request_id,
    at: at.toISOString(),
    kind,
    traffic: isOurs ? origin : 'production',
    agent: prompt.agent,
    variant: prompt.variant,
    version: prompt.version,
    environment: isOurs ? null : origin,
    schema: prompt.schema_ref,
    status,
    // The offline engine does not read the prompt, so its outputs say nothing about it.
    judged: meta.provider !== 'offline' && (status === 'ok' || first !== undefined),
    failed_level: first?.level ?? null,
    failed_paths: safePaths(paths, prompt.schema).slice(0, MAX_PATHS),
    repaired: meta.attempts.some((attempt) => attempt.repair),
    tier: meta.tier,
    attempts: meta.attempts,
    tokens: meta.tokens,
    cost_usd: meta.cost_usd,
    dearest_cost_usd: dearestCost(observation, tiers),
    latency_ms: meta.latency_ms,
  };
}
