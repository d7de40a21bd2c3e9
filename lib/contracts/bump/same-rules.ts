import { canonicalJson } from '../json-values';
import { ASSERTIONS } from '../read/keywords';
import type { Rules } from '../read/rules';
import type { Meter } from './meter';

type Pair = [Rules | undefined, Rules | undefined];

/** The subschemas that have to be the same for two keywords to be, or undefined when they already differ. */
function pairsUnder(keyword: string, a: unknown, b: unknown): Pair[] | undefined {
  const shape = keyword === '$ref' ? 'schema' : ASSERTIONS.get(keyword);
  if (shape === 'schema') return [[a, b] as Pair];
  if (a === undefined || b === undefined) return undefined;
  if (shape !== 'schemas' && shape !== 'schemaByName')
    return canonicalJson(a) === canonicalJson(b) ? [] : undefined;
  const [left, right] = [new Map(Object.entries(a as object)), new Map(Object.entries(b as object))];
  return left.size === right.size ? [...left].map(([key, rules]) => [rules, right.get(key)]) : undefined;
}

/** Whether two schemas say the same things, through any references. */
export function sameRules(first: Rules | undefined, second: Rules | undefined, meter: Meter): boolean {
  const seen = new Map<Rules, Set<Rules>>();
  const pairs: Pair[] = [[first, second]];
  for (const [a, b] of pairs) {
    if (a === b) continue;
    if (!a || !b) return false;
    const partners = seen.get(a) ?? new Set();
    if (partners.has(b)) continue;
    seen.set(a, partners.add(b));
    meter([a, b]);
    for (const keyword of Object.keys({ ...a, ...b }) as (keyof Rules)[]) {
      const inner = pairsUnder(keyword, a[keyword], b[keyword]);
      if (!inner) return false;
      pairs.push(...inner);
    }
  }
  return true;
}
