import { isJsonObject, type JsonSchema } from '@/lib/contracts/json-schema';
import { described, withConstraints } from './constraints';
import { type Dialect, Inexpressible } from './dialect';
import { expanderFor } from './expand';
import { shapeOf } from './shapes';

const ANNOTATIONS = [
  'title',
  'description',
  'default',
  'examples',
  '$comment',
  '$schema',
  '$id',
  '$defs',
  'definitions',
];

function without(schema: JsonSchema, keywords: string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
}

/** The reference that `schemas` amount to, if they say nothing else. */
function soleReference([schema, ...others]: unknown[]): string | null {
  if (others.length > 0 || !isJsonObject(schema)) return null;
  const { $ref, ...rest } = without(schema, ANNOTATIONS);
  return typeof $ref === 'string' && Object.keys(rest).length === 0 ? $ref : null;
}

/** Splits a union into its branches, each with the constraints that stood beside the union. */
function branchesOf(parts: JsonSchema[]): unknown[][] | null {
  // Beside declared properties, a union is a rule about that one object rather than a choice of shapes.
  if (parts.some((part) => part.properties)) return null;
  for (const holder of parts) {
    const keyword = holder.anyOf ? 'anyOf' : 'oneOf';
    const union = holder[keyword];
    if (!Array.isArray(union)) continue;
    const shared = parts
      .map((part) => without(part, part === holder ? [keyword, ...ANNOTATIONS] : ANNOTATIONS))
      .filter((part) => Object.keys(part).length > 0);
    return union.map((branch) => [branch, ...shared]);
  }
  return null;
}

function narrowRoot(root: JsonSchema, dialect: Dialect): JsonSchema {
  const expand = expanderFor(root);
  const recursive = new Map<string, string>();

  function narrow(schemas: unknown[], above: string[]): JsonSchema {
    const ref = soleReference(schemas);
    if (dialect.recursion && ref && above.includes(ref)) {
      if (!recursive.has(ref)) recursive.set(ref, `node${recursive.size + 1}`);
      return { $ref: `#/$defs/${recursive.get(ref)}` };
    }
    const { parts, trail } = expand(schemas, above);
    const narrowChild = (children: unknown[]) => narrow(children, trail);
    const branches = branchesOf(parts);
    if (branches) return described({ anyOf: branches.map(narrowChild) }, parts);
    return withConstraints(shapeOf(parts, narrowChild), parts, dialect);
  }

  const narrowed = narrow([root], ['#']);
  const $defs: JsonSchema = {};
  // A definition can add to the map, and the loop then visits that entry too.
  for (const [$ref, name] of recursive) $defs[name] = narrow([{ $ref }], []);
  return recursive.size > 0 ? { ...narrowed, $defs } : narrowed;
}

/**
 * Rewrites a schema (2020-12 or draft-07) in the subset that an API can enforce. The result accepts every
 * valid answer that keeps to declared properties, and may accept more, so the reply still needs validating.
 * Null when there is no such schema with an object at its root.
 */
export function narrowSchema(schema: JsonSchema, dialect: Dialect): JsonSchema | null {
  try {
    const narrowed = narrowRoot(schema, dialect);
    return narrowed.type === 'object' ? narrowed : null;
  } catch (error) {
    if (error instanceof Inexpressible) return null;
    throw error;
  }
}
