import { costOf } from './cost';
import type { Tier } from './tier';

export interface Needs {
  /** A model id, or `*`. */
  modelTarget: string;
  inputTokens: number;
  maxOutputTokens: number;
  structuredOutput: boolean;
}

export function servesTarget(tier: Tier, modelTarget: string): boolean {
  return modelTarget === '*' ? !tier.targetedOnly : tier.model === modelTarget;
}

/** The tiers that can serve a request, cheapest first. */
export function capableTiers(tiers: readonly Tier[], needs: Needs): Tier[] {
  const fitting = tiers.filter(
    (tier) =>
      servesTarget(tier, needs.modelTarget) &&
      tier.contextTokens >= needs.inputTokens + needs.maxOutputTokens,
  );
  // Where no tier has native structured output, the schema in the prompt has to do.
  const native = fitting.filter((tier) => tier.capabilities.structuredOutput);
  return cheapestFirst(needs.structuredOutput && native.length > 0 ? native : fitting, needs);
}

/** Equal prices keep their configured order, and tiers without a price come last. */
export function cheapestFirst(
  tiers: readonly Tier[],
  needs: Pick<Needs, 'inputTokens' | 'maxOutputTokens'>,
): Tier[] {
  const usage = { input: needs.inputTokens, output: needs.maxOutputTokens, cacheRead: 0, cacheWrite: 0 };
  const cost = (tier: Tier) => costOf(tier.price, usage) ?? Number.MAX_VALUE;
  return tiers.toSorted((a, b) => cost(a) - cost(b));
}
