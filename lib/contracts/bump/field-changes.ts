import { pointerTo } from '../json-values';
import { fieldNames } from '../read/outline';
import { appliedInPlace, type Rules, throughReferences } from '../read/rules';
import { EACH } from './member-gaps';
import type { Meter } from './meter';
import { sameRules } from './same-rules';

/** All that may describe a value, in any alternative. A condition or a negation only tests it. */
function describing(schemas: Rules[]): Rules[] {
  const found = new Set(schemas.map(throughReferences));
  for (const { not: _not, if: _if, ...rules } of found)
    for (const inner of appliedInPlace(rules)) found.add(inner);
  return [...found];
}

function membersOf(parts: Rules[]): Map<string, Rules[]> {
  const members = new Map<string, Rules[]>();
  for (const {
    properties = {},
    prefixItems = [],
    items,
    patternProperties = {},
    additionalProperties,
  } of parts) {
    const unnamed = [items, additionalProperties, ...Object.values(patternProperties)].map(
      (rules) => [EACH, rules] as const,
    );
    for (const [key, rules] of [...Object.entries(properties), ...Object.entries(prefixItems), ...unnamed]) {
      if (rules) members.set(key, [...(members.get(key) ?? []), rules]);
    }
  }
  return members;
}

/** The paths of the fields that `declaring` has and `other` lacks. Fields inside those are not listed. */
export function fieldsOnlyIn(declaring: Rules, other: Rules, meter: Meter): string[] {
  function search(ours: Rules[], theirs: Rules[], path: string, above: Rules[][]): string[] {
    const [mine, yours] = [describing(ours), describing(theirs)];
    const both = [...mine, ...yours];
    meter(both);
    const repeats = above.some(
      (parts) => parts.length === both.length && parts.every((part, at) => part === both[at]),
    );
    if (repeats || sameRules({ allOf: ours }, { allOf: theirs }, meter)) return [];

    const [names, shared, counterparts] = [
      new Set(fieldNames(mine)),
      new Set(fieldNames(yours)),
      membersOf(yours),
    ];
    return [...membersOf(mine)].flatMap(([key, schemas]) =>
      names.has(key) && !shared.has(key)
        ? pointerTo(path, key)
        : search(schemas, counterparts.get(key) ?? [], pointerTo(path, key), [...above, both]),
    );
  }
  return search([declaring], [other], '', []);
}
