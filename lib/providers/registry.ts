import type { ProviderError } from './provider';
import { RateWindow } from './rate-window';
import type { Tier } from './tier';

const COOLDOWN_MS = 30_000;

interface TierState {
  window: RateWindow;
  coolingUntil: number;
  /** From the provider's own Retry-After. */
  closedUntil: number;
}

/** The configured tiers, and what recent calls have shown about each. */
export class TierRegistry {
  private readonly states = new Map<Tier, TierState>();

  constructor(
    readonly tiers: readonly Tier[],
    private readonly now: () => number = Date.now,
  ) {}

  /** A tier that is cooling down is a last resort: it is tried only after every healthy one. */
  isCooling(tier: Tier): boolean {
    return this.state(tier).coolingUntil > this.now();
  }

  /** How long the tier must be left alone, by its provider's word or by its configured rate limit. */
  waitMs(tier: Tier, tokens: number): number {
    const { window, closedUntil } = this.state(tier);
    return Math.max(closedUntil - this.now(), window.waitMs(tokens, this.now()));
  }

  /** Called in the same tick as the `waitMs` that allowed it, so concurrent calls cannot overshoot. */
  reserve(tier: Tier, tokens: number): void {
    this.state(tier).window.record(tokens, this.now());
  }

  recordAnswer(tier: Tier): void {
    this.state(tier).coolingUntil = 0;
  }

  recordFailure(tier: Tier, { failure, facts }: ProviderError): void {
    // A rejected request says nothing about the tier's health.
    if (failure === 'rejected') return;
    if (facts.retryAfterMs !== undefined) this.state(tier).closedUntil = this.now() + facts.retryAfterMs;
    const affected =
      failure === 'auth' ? this.tiers.filter((other) => other.provider === tier.provider) : [tier];
    for (const each of affected)
      this.state(each).coolingUntil = this.now() + (facts.retryAfterMs ?? COOLDOWN_MS);
  }

  private state(tier: Tier): TierState {
    let state = this.states.get(tier);
    if (!state) {
      state = { window: new RateWindow(tier.rateLimit), coolingUntil: 0, closedUntil: 0 };
      this.states.set(tier, state);
    }
    return state;
  }
}
