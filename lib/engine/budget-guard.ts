import { msUntilTomorrow } from '@/lib/providers/budgets/day';
import type { Refusal } from '@/lib/providers/budgets/ledger';
import { formatDollars } from '@/lib/providers/cost';
import type { Attempt } from './envelope';
import type { Outcome } from './outcome';

/** Polled, because the reservations in the way may be another process's. */
const POLL_MS = 100;
const PATIENCE_MS = 10_000;
const PATIENCE_WITH_ALTERNATIVE_MS = 2000;

const MAY_BE_BILLED: Attempt['outcome'][] = ['timeout', 'cancelled'];
const NOT_BILLED: Attempt['outcome'][] = ['auth', 'rate_limit', 'unavailable', 'rejected'];

/** What a call is charged to its budget. Null when that is not known, as when a server reports no usage. */
export function chargeFor({ outcome, tokens, cost_usd }: Attempt): number | null {
  if (NOT_BILLED.includes(outcome)) return 0;
  return MAY_BE_BILLED.includes(outcome) || tokens.input === 0 ? null : cost_usd;
}

const REASONS: Record<Refusal['reason'], string> = {
  exhausted:
    'has too little left for this request. It starts again at 00:00 UTC, or an admin can raise it on the Providers page.',
  held: 'is reserved by other requests that are under way. Wait a moment, then try again.',
  unpriced: 'cannot cover a model that has no price. Ask an admin to give the model a price.',
};

/** What one request does about the budgets that turn it away: how long it waits, and what it then says. */
export class BudgetGuard {
  private readonly refusals = new Map<string, Refusal>();
  private firstHeld: { at: number; remainingMs: number } | undefined;

  /** How long to wait before asking again, or null when the tier is to be skipped. */
  afterRefusal(refusal: Refusal, remainingMs: number, hasAlternative: boolean): number | null {
    if (refusal.reason === 'held') {
      this.firstHeld ??= { at: performance.now(), remainingMs };
      const patience = hasAlternative ? PATIENCE_WITH_ALTERNATIVE_MS : PATIENCE_MS;
      const waited = performance.now() - this.firstHeld.at;
      if (waited + POLL_MS <= Math.min(patience, this.firstHeld.remainingMs / 2)) return POLL_MS;
    }
    // A provider's cheapest tier is refused first, and has the best hope.
    if (!this.refusals.has(refusal.provider)) this.refusals.set(refusal.provider, refusal);
    return null;
  }

  /** The outcome of a request that has run out of tiers. A call that was made and failed keeps its status. */
  explain(last: Outcome | undefined): Outcome | undefined {
    const refusals = [...this.refusals.values()];
    if (refusals.length === 0) return last;
    const messages = refusals.map(
      ({ provider, dailyUsd, reason }) =>
        `The daily budget of ${provider} (${formatDollars(dailyUsd)}) ${REASONS[reason]}`,
    );
    if (last) return { ...last, message: [last.message, ...messages].join(' ') };
    const soon = refusals.some(({ reason }) => reason === 'held');
    return {
      status: 'rate_limit',
      message: messages.join(' '),
      retryAfterMs: soon ? undefined : msUntilTomorrow(),
    };
  }
}
