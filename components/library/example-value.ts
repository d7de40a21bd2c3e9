import { isJsonObject, type JsonSchema, propertiesOf, requiredOf } from '@/lib/contracts/json-schema';

const FORMATS: Record<string, string> = {
  date: '2030-01-31',
  time: '09:30:00Z',
  'date-time': '2030-01-31T09:30:00Z',
  duration: 'P1D',
  email: 'name@example.com',
  hostname: 'example.com',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uri: 'https://example.com/',
  uuid: '00000000-0000-4000-8000-000000000000',
};

// An example stays readable, and ends, whatever the schema asks for.
const MOST_VALUES = 200;
const DEEPEST = 8;
const MOST_ITEMS = 10;
const LONGEST_TEXT = 200;

const numberOr = (value: unknown, fallback: number) => (typeof value === 'number' ? value : fallback);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function exampleText(schema: JsonSchema, name: string): string {
  const formatted = FORMATS[String(schema.format)];
  if (typeof formatted === 'string') return formatted;
  const padded = `Example ${name}`.padEnd(Math.min(numberOr(schema.minLength, 0), LONGEST_TEXT), '.');
  return padded.slice(0, numberOr(schema.maxLength, padded.length));
}

function exampleNumber(schema: JsonSchema, whole: boolean): number {
  const above = numberOr(schema.exclusiveMinimum, -Infinity);
  const below = numberOr(schema.exclusiveMaximum, Infinity);
  const low = Math.max(above, numberOr(schema.minimum, -Infinity));
  const high = Math.min(below, numberOr(schema.maximum, Infinity));
  const step = numberOr(schema.multipleOf, 1);
  const steps = [
    1,
    Math.ceil(low / step),
    Math.floor(low / step) + 1,
    Math.floor(high / step),
    Math.ceil(high / step) - 1,
  ];
  const fits = (value: number) => value >= low && value <= high && value > above && value < below;
  return steps.map((count) => count * step).find(fits) ?? (whole ? 1 : (low + high) / 2);
}

function follow(root: JsonSchema, ref: unknown): unknown {
  if (typeof ref !== 'string') return undefined;
  const keys = ref.split('/').slice(1);
  return keys.reduce<unknown>((node, key) => (isJsonObject(node) ? node[key] : undefined), root);
}

/** Folds a `$ref`, each `allOf` and the first of any alternatives into one plain schema. */
function flatten(root: JsonSchema, schema: unknown, depth: number): JsonSchema {
  if (!isJsonObject(schema) || depth > DEEPEST) return {};
  const others = [
    follow(root, schema.$ref),
    ...listOf(schema.allOf),
    listOf(schema.anyOf ?? schema.oneOf)[0],
  ];
  const parts = [...others.filter(isJsonObject).map((other) => flatten(root, other, depth + 2)), schema];
  return Object.assign({}, ...parts, {
    properties: Object.fromEntries(parts.flatMap((part) => [...propertiesOf(part)])),
    required: parts.flatMap(requiredOf),
  });
}

/** A small value of a schema's shape, to be replaced by a real one. Patterns and conditions are not followed. */
export function exampleValue(root: JsonSchema, rootName: string, textsByName?: Map<string, string>): unknown {
  let values = 0;
  function build(source: unknown, name: string, depth: number): unknown {
    if (depth > DEEPEST || ++values > MOST_VALUES) return null;
    const schema = flatten(root, source, 0);
    const stated = [schema.const, listOf(schema.examples)[0], schema.default, listOf(schema.enum)[0]];
    const given = stated.find((value) => value !== undefined);
    if (given !== undefined) return given;

    const required = requiredOf(schema);
    const properties = propertiesOf(schema);
    const types = [schema.type ?? (properties.size + required.length > 0 ? 'object' : 'string')].flat();
    const type = types.find((each) => each !== 'null');
    if (type === 'string') return textsByName?.get(name) ?? exampleText(schema, name);
    if (type === 'number' || type === 'integer') return exampleNumber(schema, type === 'integer');
    if (type === 'boolean') return true;
    if (type === 'object') {
      const keys = required.length > 0 ? required : [...properties.keys()];
      return Object.fromEntries(keys.map((key) => [key, build(properties.get(key), key, depth + 1)]));
    }
    if (type !== 'array') return null;
    const tuple = listOf(schema.prefixItems ?? schema.items);
    // Below the top, an empty list is what ends a schema that refers to itself.
    const least = Math.max(numberOr(schema.minItems, depth > 1 ? 0 : 1), tuple.length);
    const length = Math.min(least, numberOr(schema.maxItems, MOST_ITEMS), MOST_ITEMS);
    return Array.from({ length }, (_, index) =>
      build(tuple[index] ?? schema.items, `${name} ${index + 1}`, depth + 1),
    );
  }
  return build(root, rootName, 0);
}
