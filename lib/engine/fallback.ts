import { setTimeout as sleep } from 'node:timers/promises';
import type { ModelRequest } from '@/lib/providers/provider';
import type { TierRegistry } from '@/lib/providers/registry';
import type { Tier } from '@/lib/providers/tier';
import { attemptCall, type CallResult } from './attempt';
import type { Verdict } from './check-output';
import type { Attempt } from './envelope';
import { FAILURES, type Outcome } from './outcome';

const RETRY_BACKOFF_MS = 250;
const WORTH_A_RETRY: Attempt['outcome'][] = ['unavailable', 'rate_limit', 'empty'];
const FINAL: Attempt['outcome'][] = ['ok', 'refused', 'cancelled'];

export interface Plan {
  /** Cheapest first. */
  tiers: Tier[];
  inputTokens: number;
  /** On the clock of `performance.now()`. */
  deadline: number;
  signal?: AbortSignal;
  /** The request for a tier; with `rejected`, the repair of that outcome. */
  requestFor(tier: Tier, rejected?: Outcome): ModelRequest;
  check(raw: string): Verdict;
  onAttempt(tier: Tier, result: CallResult): void;
}

interface Turn {
  tier: Tier;
  /** Set on a tier's second try after a passing fault. */
  retryAt?: number;
  /** Set on the one repair. */
  rejected?: Outcome;
}

/** Works through the tiers until one gives a valid output, none is left, or time is up. */
export async function serveFromTiers(registry: TierRegistry, plan: Plan): Promise<Outcome> {
  const remainingMs = () => plan.deadline - performance.now();
  const waitMs = ({ tier, retryAt = 0 }: Turn) =>
    Math.max(registry.waitMs(tier, plan.inputTokens), retryAt - performance.now(), 0);

  let queue: Turn[] = plan.tiers
    .toSorted((a, b) => Number(registry.isCooling(a)) - Number(registry.isCooling(b)))
    .map((tier) => ({ tier }));
  let last: Outcome | undefined;
  let repaired = false;

  while (queue.length > 0) {
    if (plan.signal?.aborted) return FAILURES.cancelled;
    if (remainingMs() <= 0) return FAILURES.timeout;

    const { turn, wait } = queue
      .map((turn) => ({ turn, wait: waitMs(turn) }))
      .reduce((soonest, next) => (next.wait < soonest.wait ? next : soonest));
    if (wait > 0) {
      // Waiting is pointless unless it leaves the call as much time again.
      if (wait * 2 > remainingMs()) {
        return last ?? { ...FAILURES.rate_limit, retryAfterMs: wait };
      }
      await sleep(wait, undefined, { signal: plan.signal }).catch(() => undefined);
      continue;
    }

    const { tier, rejected } = turn;
    queue = queue.filter((other) => other !== turn);
    // A tier that hangs must leave time for those not yet tried.
    const share = queue.some((other) => other.retryAt === undefined) ? remainingMs() / 2 : remainingMs();
    registry.reserve(tier, plan.inputTokens);
    const result = await attemptCall({
      tier,
      request: plan.requestFor(tier, rejected),
      repair: rejected !== undefined,
      timeoutMs: Math.min(tier.timeoutMs ?? share, remainingMs()),
      signal: plan.signal,
      check: plan.check,
    });
    plan.onAttempt(tier, result);
    last = result.outcome;

    const { outcome } = result.attempt;
    if (result.error) registry.recordFailure(tier, result.error);
    else if (outcome !== 'cancelled') registry.recordAnswer(tier);

    if (FINAL.includes(outcome)) break;
    if (outcome === 'auth') queue = queue.filter((other) => other.tier.provider !== tier.provider);
    if (outcome === 'invalid_output' && !repaired) {
      repaired = true;
      queue.unshift({ tier, rejected: result.outcome });
    } else if (WORTH_A_RETRY.includes(outcome) && turn.retryAt === undefined && !rejected) {
      queue.push({ tier, retryAt: performance.now() + RETRY_BACKOFF_MS });
    }
  }
  return last ?? FAILURES.no_model;
}
