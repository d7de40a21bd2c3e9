import type { Rules } from '../read/rules';

const MAX_WORK = 300_000;
/** Going through this much of a list of values or names takes about as long as visiting one subschema. */
const CHARACTERS_PER_UNIT = 30;

/** Told of each look at some subschemas. It throws a `RangeError` to stop a comparison that has gone on too long. */
export type Meter = (schemas: Rules[]) => void;

/** Work is counted, not timed, so that the same two schemas always need the same bump. */
export function createMeter(): Meter {
  const weights = new WeakMap<Rules, number>();
  let left = MAX_WORK;
  return (schemas) => {
    left--;
    for (const rules of schemas) {
      if (!weights.has(rules)) {
        const { properties, patternProperties, dependentSchemas, prefixItems } = rules;
        const names = [properties, patternProperties, dependentSchemas, prefixItems].flatMap((each) =>
          Object.keys(each ?? {}),
        );
        const lists = [names, rules.enum ?? [], rules.required ?? [], rules.dependentRequired ?? []];
        weights.set(rules, JSON.stringify(lists).length / CHARACTERS_PER_UNIT);
      }
      left -= weights.get(rules) ?? 0;
    }
    if (left < 0) throw new RangeError('The comparison is too much work');
  };
}
