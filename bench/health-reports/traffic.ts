// Sample traffic. The prompts, tiers and prices are made up.
import { randomUUID } from 'node:crypto';
import type { Attempt } from '@/lib/engine/envelope';
import type { RequestRecord } from '@/lib/health/request-record';

export interface SamplePrompt {
  agent: string;
  variant: string;
  version: string;
  failureRate: number;
}

/** Prices are in dollars for a million tokens. */
const SMALL = { tier: 'sample/small', input: 1, output: 5, latencyMs: 700 };
const LARGE = { tier: 'sample/large', input: 3, output: 15, latencyMs: 1800 };

const PATHS = ['/category', '/confidence', '/sources/*/url', '/reasoning', '/tags/*'];
const LEVELS = ['schema', 'schema', 'meaning', 'syntax'] as const;

let seed = 1;
function random(): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

/** Favours the start of the list, as real traffic has a few busy prompts and a long tail. */
export const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() ** 3 * items.length)] as Item;

type Tier = typeof SMALL;

const priceOf = (tier: Tier, { input, output }: Attempt['tokens']) =>
  (input * tier.input + output * tier.output) / 1e6;

function attemptsOf(level: Attempt['failed_level']): Attempt[] {
  const used = {
    input: 400 + Math.floor(random() * 1600),
    output: 50 + Math.floor(random() * 400),
    cached: 0,
  };
  function call(tier: Tier, outcome: Attempt['outcome'], repair = false): Attempt {
    const tokens = outcome === 'unavailable' ? { input: 0, output: 0, cached: 0 } : used;
    return {
      tier: tier.tier,
      outcome,
      repair,
      failed_level: outcome === 'invalid_output' ? level : null,
      tokens,
      cost_usd: priceOf(tier, tokens),
      latency_ms: Math.round(tier.latencyMs * (0.5 - 0.6 * Math.log(random()))),
    };
  }
  if (level)
    return [call(SMALL, 'invalid_output'), call(SMALL, random() < 0.6 ? 'ok' : 'invalid_output', true)];
  if (random() < 0.92) return [call(SMALL, 'ok')];
  return [call(SMALL, 'unavailable'), call(LARGE, random() < 0.9 ? 'ok' : 'timeout')];
}

export function sampleRequest({ failureRate, ...prompt }: SamplePrompt, time: number): RequestRecord {
  const level = random() < failureRate ? pick(LEVELS) : null;
  const attempts = attemptsOf(level);
  const last = attempts.at(-1) as Attempt;
  const status = last.outcome as RequestRecord['status'];
  const sum = (of: (attempt: Attempt) => number) =>
    attempts.reduce((total, attempt) => total + of(attempt), 0);
  return {
    request_id: randomUUID(),
    at: new Date(time).toISOString(),
    kind: 'run',
    traffic: 'production',
    ...prompt,
    environment: pick(['prod', 'prod', 'staging', 'dev'] as const),
    schema: 'answer.v1',
    status,
    judged: status !== 'timeout',
    failed_level: level,
    failed_paths: level && level !== 'syntax' ? [pick(PATHS)] : [],
    repaired: last.repair,
    tier: last.tier,
    attempts,
    tokens: {
      input: sum(({ tokens }) => tokens.input),
      output: sum(({ tokens }) => tokens.output),
      cached: 0,
    },
    cost_usd: sum(({ cost_usd }) => cost_usd ?? 0),
    dearest_cost_usd: priceOf(LARGE, last.tokens),
    latency_ms: sum(({ latency_ms }) => latency_ms),
  };
}
