import type { Usage } from './provider';
import type { Price } from './tier';

export function costOf(price: Price, usage: Usage): number;
export function costOf(price: Price | null, usage: Usage): number | null;
export function costOf(price: Price | null, usage: Usage): number | null {
  if (!price) return null;
  const uncached = usage.input - usage.cacheRead - usage.cacheWrite;
  const perMillion =
    uncached * price.input +
    usage.cacheRead * price.cacheRead +
    usage.cacheWrite * price.cacheWrite +
    usage.output * price.output;
  const multiplier =
    price.longPrompt && usage.input > price.longPrompt.above ? price.longPrompt.multiplier : 1;
  return roundCost((perMillion * multiplier) / 1_000_000);
}

/** The total, or null when any part is unknown. */
export function sumCosts(costs: (number | null)[]): number | null {
  let total = 0;
  for (const cost of costs) {
    if (cost === null) return null;
    total += cost;
  }
  return roundCost(total);
}

export const roundCost = (dollars: number) => Number(dollars.toFixed(9));

/** A price or a budget, exactly as it was set. */
export const formatDollars = (usd: number) =>
  usd.toLocaleString('en-US', { style: 'currency', currency: 'USD', maximumFractionDigits: 9 });
