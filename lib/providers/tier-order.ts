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

/** The tiers that can serve a request, cheapest first. Equal prices keep their configured order. */
export function capableTiers(tiers: readonly Tier[], needs: Needs): Tier[] {
  const fitting = tiers.filter(
    (tier) =>
      servesTarget(tier, needs.modelTarget) &&
      tier.contextTokens >= needs.inputTokens + needs.maxOutputTokens,
  );
  // Where no tier has native structured output, the schema in the prompt has to do.
  const native = fitting.filter((tier) => tier.capabilities.structuredOutput);
  const capable = needs.structuredOutput && native.length > 0 ? native : fitting;

  const usage = { input: needs.inputTokens, output: needs.maxOutputTokens, cacheRead: 0, cacheWrite: 0 };
  const cost = (tier: Tier) => costOf(tier.price, usage) ?? Number.MAX_VALUE;
  return capable.toSorted((a, b) => cost(a) - cost(b));
}
