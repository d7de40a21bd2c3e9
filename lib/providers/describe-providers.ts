import { z } from 'zod';
import { type AlertRow, listAlerts } from '@/db/alerts';
import { findBudget } from '@/db/budgets';
import type { Database } from '@/db/database';
import { AppError } from '@/lib/errors/app-error';
import type { Ledger } from './budgets/ledger';
import { PROVIDER_FAILURES } from './provider';
import type { TierRegistry } from './registry';
import type { Tier } from './tier';
import { cheapestFirst } from './tier-order';

/** The order depends on the request. This is the one that the list is ordered for. */
const TYPICAL_REQUEST = { inputTokens: 2000, maxOutputTokens: 500 };

const priceSchema = z.object({
  input: z.number(),
  output: z.number(),
  cache_read: z.number(),
  cache_write: z.number(),
  long_prompt: z.object({ above: z.int(), multiplier: z.number() }).nullable(),
});

const healthSchema = z.object({
  last_answer: z.string().nullable(),
  last_failures: z
    .array(z.object({ kind: z.enum(PROVIDER_FAILURES), at: z.string() }))
    .describe('The latest of each kind, newest first.'),
  cooling_until: z.string().nullable(),
  outage: z.object({ alert: z.int(), opened: z.string() }).nullable(),
});

const tierSchema = z.object({
  name: z.string(),
  provider: z.string(),
  model: z.string(),
  targeted_only: z.boolean(),
  price: priceSchema.nullable().describe('US dollars per million tokens.'),
  context_tokens: z.int(),
  capabilities: z.object({ structured_output: z.boolean(), prefill: z.boolean() }),
  rate_limit: z.object({ requests_per_minute: z.int().nullable(), tokens_per_minute: z.int().nullable() }),
  health: healthSchema.describe('Since the server started, apart from the outage.'),
});

export const providerSchema = z
  .object({
    name: z.string(),
    daily_usd: z.number().nullable().describe('The budget for each UTC day.'),
    spent_usd: z.number().describe('Today, on the tiers that have a price.'),
    reserved_usd: z.number().describe('The most that the calls under way can cost.'),
  })
  .meta({ id: 'Provider' });

export const providersSchema = z.object({
  tiers: z.array(tierSchema).describe('Cheapest first.'),
  providers: z.array(providerSchema),
});

export type TierStanding = z.infer<typeof tierSchema>;
export type ProviderStanding = z.infer<typeof providerSchema>;
export type Providers = z.infer<typeof providersSchema>;

export interface ProviderParts {
  db: Database;
  registry: TierRegistry;
  ledger: Ledger;
}

export function tiersOf(registry: TierRegistry, provider: string): Tier[] {
  const tiers = registry.tiers.filter((tier) => tier.provider === provider);
  if (tiers.length > 0) return tiers;
  throw new AppError('not_found', 'No provider has this name. Find it on the Providers page.');
}

const timeOf = (ms: number) => new Date(ms).toISOString();

/** Field by field, so that nothing of the adapter, which holds the key and the address, can come along. */
function describeTier(tier: Tier, registry: TierRegistry, alerts: AlertRow[]): TierStanding {
  const { price, capabilities, rateLimit } = tier;
  const { lastAnswer, lastFailures, coolingUntil } = registry.healthOf(tier);
  const outage = alerts.find(({ kind, subject }) => kind === 'outage' && subject === tier.name);
  return {
    name: tier.name,
    provider: tier.provider,
    model: tier.model,
    targeted_only: tier.targetedOnly,
    price: price && {
      input: price.input,
      output: price.output,
      cache_read: price.cacheRead,
      cache_write: price.cacheWrite,
      long_prompt: price.longPrompt ?? null,
    },
    context_tokens: tier.contextTokens,
    capabilities: { structured_output: capabilities.structuredOutput, prefill: capabilities.prefill },
    rate_limit: {
      requests_per_minute: rateLimit.requestsPerMinute ?? null,
      tokens_per_minute: rateLimit.tokensPerMinute ?? null,
    },
    health: {
      last_answer: lastAnswer === undefined ? null : timeOf(lastAnswer),
      last_failures: lastFailures.map(({ kind, at }) => ({ kind, at: timeOf(at) })),
      cooling_until: registry.isCooling(tier) ? timeOf(coolingUntil) : null,
      outage: outage ? { alert: outage.id, opened: outage.opened } : null,
    },
  };
}

export async function describeProvider(
  { db, ledger }: ProviderParts,
  name: string,
): Promise<ProviderStanding> {
  const { spent, reserved } = await ledger.standing(name);
  return { name, daily_usd: await findBudget(db, name), spent_usd: spent, reserved_usd: reserved };
}

export async function describeProviders(parts: ProviderParts): Promise<Providers> {
  const { db, registry } = parts;
  const alerts = await listAlerts(db, { status: 'open' });
  const names = new Set(registry.tiers.map(({ provider }) => provider));
  return {
    tiers: cheapestFirst(registry.tiers, TYPICAL_REQUEST).map((tier) => describeTier(tier, registry, alerts)),
    providers: await Promise.all([...names].map((name) => describeProvider(parts, name))),
  };
}
