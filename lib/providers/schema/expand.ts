import { isJsonObject, type JsonSchema } from '@/lib/contracts/json-schema';
import { Inexpressible } from './dialect';

/** Inlining can double a schema at each reference. This also keeps a result under every cap on properties. */
const MAX_EXPANSIONS = 1000;

/** A value must meet every one of `parts`. None of them has `$ref` or `allOf`. */
export interface Expansion {
  parts: JsonSchema[];
  /** The references that were followed to get here. */
  trail: string[];
}

function stepInto(node: unknown, segment: string): unknown {
  const key = segment.replaceAll('~1', '/').replaceAll('~0', '~');
  if (Array.isArray(node)) return node[Number(key)];
  return isJsonObject(node) && Object.hasOwn(node, key) ? node[key] : undefined;
}

function resolve(root: JsonSchema, ref: string): unknown {
  if (ref !== '#' && !ref.startsWith('#/')) throw new Inexpressible();
  try {
    return ref.split('/').slice(1).map(decodeURIComponent).reduce(stepInto, root);
  } catch {
    throw new Inexpressible();
  }
}

/** Gives a function that unfolds `$ref` and `allOf`, at one level, in subschemas of `root`. */
export function expanderFor(root: JsonSchema): (schemas: unknown[], trail: string[]) => Expansion {
  let expansions = 0;

  function unfold(schema: unknown, trail: string[]): Expansion {
    if (!isJsonObject(schema) || ++expansions > MAX_EXPANSIONS) throw new Inexpressible();
    // These change what a reference means.
    if (schema.$dynamicRef || schema.$recursiveRef || (schema.$id && schema !== root))
      throw new Inexpressible();

    const { $ref, allOf, ...own } = schema;
    const found = [{ parts: [own], trail }, expand(Array.isArray(allOf) ? allOf : [], trail)];
    if (typeof $ref === 'string') {
      if (trail.includes($ref)) throw new Inexpressible();
      found.push(unfold(resolve(root, $ref), [...trail, $ref]));
    }
    return join(found);
  }

  const expand = (schemas: unknown[], trail: string[]) =>
    join(schemas.map((schema) => unfold(schema, trail)));
  return expand;
}

function join(found: Expansion[]): Expansion {
  return {
    parts: found.flatMap(({ parts }) => parts),
    trail: [...new Set(found.flatMap(({ trail }) => trail))],
  };
}
