import { isJsonObject, type JsonSchema, propertiesOf, requiredOf } from '@/lib/contracts/json-schema';

const IN_PLACE = ['if', 'then', 'else', 'not', 'allOf', 'anyOf', 'oneOf'];
const DEPENDENCIES = ['dependentRequired', 'dependentSchemas', 'dependencies'];
const ON_ITEMS = ['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'];

/** Keywords that could call for a property without naming it. */
const OPAQUE = ['$ref', '$dynamicRef', 'additionalProperties', 'patternProperties', 'const', 'enum'];

const valuesAt = (schema: JsonSchema, keywords: string[]) =>
  keywords.flatMap((keyword) => schema[keyword] ?? []);

function objectLeavesRoomFor(node: JsonSchema, constraint: JsonSchema): boolean {
  const declared = propertiesOf(node);
  const dependents = valuesAt(constraint, DEPENDENCIES).filter(isJsonObject).flatMap(Object.values).flat();
  const names = [...requiredOf(constraint), ...dependents.filter((each) => typeof each === 'string')];
  return (
    !OPAQUE.some((keyword) => keyword in constraint) &&
    Number(constraint.minProperties ?? 0) <= declared.size &&
    names.every((name) => declared.has(name)) &&
    dependents.every((dependent) => leavesRoomFor(node, dependent)) &&
    [...propertiesOf(constraint)].every(([name, inner]) => {
      const property = declared.get(name);
      return property !== undefined && leavesRoomFor(property, inner);
    })
  );
}

/**
 * Narrowing closes every object. That is safe only if no dropped constraint speaks of a property that the
 * closed object lacks: a `then` that requires one could never be met. When in doubt, the answer is no.
 */
export function leavesRoomFor(node: JsonSchema, constraint: unknown): boolean {
  if (!isJsonObject(constraint)) return true;
  if (node.$ref) return false;
  if (Array.isArray(node.anyOf)) return node.anyOf.every((branch) => leavesRoomFor(branch, constraint));

  const { items } = node;
  if (isJsonObject(items)) {
    if (OPAQUE.some((keyword) => keyword in constraint)) return false;
    if (!valuesAt(constraint, ON_ITEMS).every((inner) => leavesRoomFor(items, inner))) return false;
  }
  if (node.properties && !objectLeavesRoomFor(node, constraint)) return false;
  return valuesAt(constraint, IN_PLACE).every((inner) => leavesRoomFor(node, inner));
}
