// Sizes of a narrowed schema, to hold against an API's caps.
import { isJsonObject, type JsonSchema, propertiesOf, requiredOf } from '@/lib/contracts/json-schema';

function childrenOf(node: JsonSchema): JsonSchema[] {
  const definitions = isJsonObject(node.$defs) ? Object.values(node.$defs) : [];
  return [...propertiesOf(node).values(), node.items, node.anyOf, definitions].flat().filter(isJsonObject);
}

export function nodesOf(node: JsonSchema): JsonSchema[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}

export function countOptional(root: JsonSchema): number {
  return nodesOf(root).reduce((sum, node) => sum + propertiesOf(node).size - requiredOf(node).length, 0);
}

export function countLevels(node: JsonSchema): number {
  return (node.properties || node.items ? 1 : 0) + Math.max(0, ...childrenOf(node).map(countLevels));
}
