import { isJsonObject, type JsonSchema, propertiesOf, requiredOf } from '@/lib/contracts/json-schema';

const MAX_DEPTH = 8;

function collectNames(node: unknown, names: Set<string>): Set<string> {
  if (isJsonObject(node)) {
    for (const name of [...propertiesOf(node).keys(), ...requiredOf(node)]) {
      names.add(name.replaceAll('~', '~0').replaceAll('/', '~1'));
    }
  }
  if (typeof node === 'object' && node !== null)
    for (const inner of Object.values(node)) collectNames(inner, names);
  return names;
}

/**
 * Paths as they may be stored. A model can put anything in a key, so only names that the schema itself
 * holds are kept; an index or any other key becomes `*`.
 */
export function safePaths(paths: string[], schema: JsonSchema | null): string[] {
  if (paths.length === 0) return [];
  const names = collectNames(schema, new Set());
  const safe = (path: string) =>
    path
      .split('/')
      .slice(1, MAX_DEPTH + 1)
      .map((segment) => `/${names.has(segment) ? segment : '*'}`)
      .join('');
  return [...new Set(paths.map(safe))];
}
