import type { Problem } from '@/lib/errors/app-error';
import { clip } from '../wording';
import { appliedInPlace, type Rules } from './rules';

export interface Reference {
  from: Rules;
  /** Where the `$ref` stands, and what it says. */
  path: string;
  target: string;
}

function pointerOf(target: string): string | undefined {
  try {
    return /^#(\/|$)/.test(target) ? decodeURIComponent(target.slice(1)) : undefined;
  } catch {
    return undefined;
  }
}

function leadsBack(start: Rules): boolean {
  const reached = new Set(start.$ref && [start.$ref]);
  for (const rules of reached) for (const inner of appliedInPlace(rules)) reached.add(inner);
  return reached.has(start);
}

/** Points each reference at its target among `subschemas`, which are keyed by JSON Pointer. Nothing is fetched. */
export function linkReferences(references: Reference[], subschemas: Map<string, Rules>): Problem[] {
  const problems: Problem[] = [];
  for (const { from, path, target } of references) {
    const refuse = (why: string) => problems.push({ path, message: `"$ref" to "${clip(target)}" ${why}` });
    const pointer = pointerOf(target);
    from.$ref = pointer === undefined ? undefined : subschemas.get(pointer);
    if (!target.startsWith('#')) {
      refuse('points outside this schema, and nothing is ever fetched. Copy its target into "$defs".');
    } else if (!from.$ref) {
      refuse('points to no subschema. Write a JSON Pointer, as in "#/$defs/name".');
    } else if (leadsBack(from)) {
      refuse('leads back to itself without entering a field or an item, so a check would never end.');
    }
  }
  return problems;
}
