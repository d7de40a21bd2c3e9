import { setTimeout as sleep } from 'node:timers/promises';
import type { Ledger } from '@/lib/providers/budgets/ledger';
import type { CallLog } from '@/lib/providers/call-log';
import type { ModelRequest } from '@/lib/providers/provider';
import type { TierRegistry } from '@/lib/providers/registry';
import type { Tier } from '@/lib/providers/tier';
import { attemptCall, type CallResult } from './attempt';
import { BudgetGuard, chargeFor } from './budget-guard';
import type { Verdict } from './check-output';
import type { Attempt } from './envelope';
import { FAILURES, type Outcome } from './outcome';

const RETRY_BACKOFF_MS = 250;
const WORTH_A_RETRY: Attempt['outcome'][] = ['unavailable', 'rate_limit', 'empty'];
const FINAL: Attempt['outcome'][] = ['ok', 'refused', 'cancelled'];

/** What decides whether a tier may be called. */
export interface TierGuards {
  registry: TierRegistry;
  callLog: CallLog;
  ledger: Ledger;
}

export interface Plan {
  /** Cheapest first. */
  tiers: Tier[];
  inputTokens: number;
  /** On the clock of `performance.now()`. */
  deadline: number;
  signal?: AbortSignal;
  once?: boolean;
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
export async function serveFromTiers(
  { registry, callLog, ledger }: TierGuards,
  plan: Plan,
): Promise<Outcome> {
  const remainingMs = () => plan.deadline - performance.now();
  const waitMs = ({ tier, retryAt = 0 }: Turn) =>
    Math.max(registry.waitMs(tier), callLog.waitMs(tier, plan.inputTokens), retryAt - performance.now());
  const pause = (ms: number) => sleep(ms, undefined, { signal: plan.signal }).catch(() => undefined);
  const guard = new BudgetGuard();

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
      if (plan.once || wait * 2 > remainingMs()) {
        return last ?? { ...FAILURES.rate_limit, retryAfterMs: wait };
      }
      await pause(wait);
      continue;
    }

    const { tier, rejected } = turn;
    const request = plan.requestFor(tier, rejected);
    const reservation = await ledger.reserve(tier, request);
    if ('reason' in reservation) {
      const hasAlternative = queue.some((other) => other.tier.provider !== tier.provider);
      const again = guard.afterRefusal(reservation, plan.once ? 0 : remainingMs(), hasAlternative);
      if (again === null) queue = queue.filter((other) => other !== turn);
      else await pause(again);
      continue;
    }
    // While the budget was asked, the caller may have gone or another request may have taken the rate limit.
    const mayCall = () => !plan.signal?.aborted && remainingMs() > 0 && registry.waitMs(tier) === 0;
    if (!(mayCall() && (await callLog.admit(tier, plan.inputTokens)) && mayCall())) {
      await reservation.settle(0);
      continue;
    }

    queue = queue.filter((other) => other !== turn);
    repaired ||= rejected !== undefined;
    // A tier that hangs must leave time for those not yet tried.
    const share = queue.some((other) => other.retryAt === undefined) ? remainingMs() / 2 : remainingMs();
    const result = await attemptCall({
      tier,
      request,
      repair: rejected !== undefined,
      timeoutMs: Math.min(tier.timeoutMs ?? share, remainingMs()),
      signal: plan.signal,
      check: plan.check,
    }).catch(async (error: unknown) => {
      await reservation.settle(null);
      throw error;
    });
    plan.onAttempt(tier, result);
    last = result.outcome;

    const { outcome } = result.attempt;
    if (result.error) registry.recordFailure(tier, result.error);
    else if (outcome !== 'cancelled') registry.recordAnswer(tier);
    await reservation.settle(chargeFor(result.attempt));

    if (plan.once || FINAL.includes(outcome)) return last;
    if (outcome === 'auth') queue = queue.filter((other) => other.tier.provider !== tier.provider);
    if (outcome === 'invalid_output' && !repaired) {
      queue.unshift({ tier, rejected: result.outcome });
    } else if (WORTH_A_RETRY.includes(outcome) && turn.retryAt === undefined && !rejected) {
      queue.push({ tier, retryAt: performance.now() + RETRY_BACKOFF_MS });
    }
  }
  return guard.explain(last) ?? FAILURES.no_model;
}
