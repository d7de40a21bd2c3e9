import type { ProviderError, ProviderFailure } from './provider';
import type { Tier } from './tier';

const COOLDOWN_MS = 30_000;

interface TierHealth {
  coolingUntil: number;
  lastAnswer?: number;
  /** The latest of each kind, newest first. */
  lastFailures: { kind: ProviderFailure; at: number }[];
}

interface TierState extends TierHealth {
  /** From the provider's own Retry-After. */
  closedUntil: number;
}

/** The configured tiers, and what this process's recent calls have shown about each. */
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

  /** How long the tier must be left alone, by its provider's word. */
  waitMs(tier: Tier): number {
    return Math.max(this.state(tier).closedUntil - this.now(), 0);
  }

  healthOf(tier: Tier): Readonly<TierHealth> {
    return this.state(tier);
  }

  recordAnswer(tier: Tier): void {
    this.state(tier).coolingUntil = 0;
    this.state(tier).lastAnswer = this.now();
  }

  recordFailure(tier: Tier, { failure, facts }: ProviderError): void {
    const state = this.state(tier);
    const others = state.lastFailures.filter(({ kind }) => kind !== failure);
    state.lastFailures = [{ kind: failure, at: this.now() }, ...others];
    // The fault may be the request's, so the tier keeps its place.
    if (failure === 'rejected') return;
    if (facts.retryAfterMs !== undefined) state.closedUntil = this.now() + facts.retryAfterMs;
    const affected =
      failure === 'auth' ? this.tiers.filter((other) => other.provider === tier.provider) : [tier];
    for (const each of affected)
      this.state(each).coolingUntil = this.now() + (facts.retryAfterMs ?? COOLDOWN_MS);
  }

  private state(tier: Tier): TierState {
    let state = this.states.get(tier);
    if (!state) {
      state = { coolingUntil: 0, closedUntil: 0, lastFailures: [] };
      this.states.set(tier, state);
    }
    return state;
  }
}
