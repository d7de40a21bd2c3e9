import { isJsonObject } from '../json-schema';
import { canonicalJson } from '../json-values';
import type { Rules } from './rules';

/** JSON's types, with the numbers split so that no two kinds overlap. */
const KINDS = ['string', 'integer', 'fraction', 'boolean', 'object', 'array', 'null'] as const;

export type Kind = (typeof KINDS)[number];

/** What can be said at a glance of a value that meets several schemas at once. */
export interface Outline {
  /** The schemas, and all that they take in through `$ref` and `allOf`. */
  parts: Rules[];
  /** It is of one of these kinds. None means that no value qualifies. */
  kinds: Kind[];
  /** When the schemas list values, it is one of these. */
  values?: unknown[];
}

export function kindOf(value: unknown): Kind {
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'fraction';
  if (typeof value === 'object') return isJsonObject(value) ? 'object' : value ? 'array' : 'null';
  return typeof value === 'string' ? 'string' : 'boolean';
}

export function allowsKind({ type }: Rules, kind: Kind): boolean {
  return (
    !type || type.includes(kind) || (type.includes('number') && (kind === 'integer' || kind === 'fraction'))
  );
}

/** The kinds by the names that `type` gives them. */
export function typeNames(kinds: Kind[]): string[] {
  const merged = kinds.includes('fraction') ? kinds.filter((kind) => kind !== 'integer') : kinds;
  return [...new Set(merged.map((kind) => (kind === 'fraction' ? 'number' : kind)))];
}

export function partsOf(schemas: Rules[]): Rules[] {
  const parts = new Set(schemas);
  for (const { $ref, allOf = [] } of parts)
    for (const part of $ref ? [$ref, ...allOf] : allOf) parts.add(part);
  return [...parts];
}

export function outlineOf(schemas: Rules[]): Outline {
  const parts = partsOf(schemas);
  const kinds = KINDS.filter((kind) => parts.every((part) => allowsKind(part, kind)));
  const [first, ...lists] = parts.flatMap((part) => (part.enum ? [part.enum] : []));
  const sets = lists.map((list) => new Set(list.map(canonicalJson)));
  const candidates =
    first ?? (kinds.every((kind) => kind === 'boolean' || kind === 'null') ? [true, false, null] : undefined);
  if (!candidates) return { parts, kinds };
  const values = candidates.filter(
    (value) => kinds.includes(kindOf(value)) && sets.every((set) => set.has(canonicalJson(value))),
  );
  const used = new Set(values.map(kindOf));
  return { parts, kinds: kinds.filter((kind) => used.has(kind)), values };
}

/** The schemas that are certain to apply to a field. */
export function fieldOf(parts: Rules[], name: string): Rules[] {
  return parts.flatMap(({ properties = {}, patternProperties, additionalProperties }) => {
    if (Object.hasOwn(properties, name)) return properties[name] ?? [];
    return patternProperties ? [] : (additionalProperties ?? []);
  });
}

export function fieldNames(parts: Rules[]): string[] {
  return [...new Set(parts.flatMap(({ properties = {} }) => Object.keys(properties)))];
}
