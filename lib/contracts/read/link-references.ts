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

/** The subschemas from which one can go on for ever without entering a part of the value. */
function endlessAmong(subschemas: Iterable<Rules>): Set<Rules> {
  const endless = new Set<Rules>();
  const visited = new Set<Rules>();
  function visit(rules: Rules): boolean {
    if (visited.has(rules)) return endless.has(rules);
    visited.add(rules);
    // It counts as endless while it is being explored, so meeting it again on the way closes a loop.
    endless.add(rules);
    if (!appliedInPlace(rules).some(visit)) endless.delete(rules);
    return endless.has(rules);
  }
  for (const rules of subschemas) visit(rules);
  return endless;
}

function faultOf({ from, target }: Reference, endless: Set<Rules>): string | undefined {
  if (!target.startsWith('#'))
    return 'points outside this schema, and nothing is ever fetched. Copy its target into "$defs".';
  if (!from.$ref) return 'points to no subschema. Write a JSON Pointer, as in "#/$defs/name".';
  return endless.has(from.$ref)
    ? 'leads into a loop that enters no field or item, so a check would never end.'
    : undefined;
}

/** Points each reference at its target among `subschemas`, which are keyed by JSON Pointer. Nothing is fetched. */
export function linkReferences(references: Reference[], subschemas: Map<string, Rules>): Problem[] {
  for (const { from, target } of references) {
    const pointer = pointerOf(target);
    from.$ref = pointer === undefined ? undefined : subschemas.get(pointer);
  }
  const endless = endlessAmong(subschemas.values());
  return references.flatMap((reference) => {
    const fault = faultOf(reference, endless);
    return fault ? { path: reference.path, message: `"$ref" to "${clip(reference.target)}" ${fault}` } : [];
  });
}
