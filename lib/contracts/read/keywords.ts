import { isJsonObject } from '../json-schema';

export type Dialect = '2020-12' | 'draft-07';

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];

const isText = (value: unknown) => typeof value === 'string';
const isSet = (value: unknown, isMember: (member: unknown) => boolean) =>
  Array.isArray(value) && value.every(isMember) && new Set(value).size === value.length;
const isType = (value: unknown) => isText(value) && TYPES.includes(value);
const isNames = (value: unknown) => isSet(value, isText);

/** What a keyword can hold: how to tell, and what to ask for when it holds something else. */
export const SHAPES = {
  anything: [() => true, 'any value'],
  text: [isText, 'a string'],
  flag: [(value) => typeof value === 'boolean', 'true or false'],
  number: [(value) => typeof value === 'number', 'a number'],
  positive: [(value) => typeof value === 'number' && value > 0, 'a number above 0'],
  count: [(value) => Number.isInteger(value) && Number(value) >= 0, 'a whole number, 0 or more'],
  list: [Array.isArray, 'a list'],
  names: [isNames, 'a list of field names, each once'],
  namesByName: [
    (value) => isJsonObject(value) && Object.values(value).every(isNames),
    'an object that gives a list of field names for each field',
  ],
  types: [
    (value) => isType(value) || (isSet(value, isType) && String(value) !== ''),
    `one of ${TYPES.join(', ')}, or a list of them`,
  ],
  // The reader checks a subschema where it stands.
  schema: [() => true, 'a schema'],
  schemas: [(value) => Array.isArray(value) && value.length > 0, 'a list of one or more schemas'],
  schemaByName: [isJsonObject, 'an object that gives a schema for each name'],
} satisfies Record<string, [(value: unknown) => boolean, string]>;

export type Shape = keyof typeof SHAPES;

function byKeyword(groups: Partial<Record<Shape, string>>): Map<string, Shape> {
  return new Map(
    Object.entries(groups).flatMap(([shape, keywords]) =>
      keywords.split(' ').map((keyword) => [keyword, shape as Shape] as const),
    ),
  );
}

/** The keywords that bear on a verdict. */
export const ASSERTIONS = byKeyword({
  anything: 'const',
  text: '$ref pattern format',
  flag: 'uniqueItems',
  number: 'minimum maximum exclusiveMinimum exclusiveMaximum',
  positive: 'multipleOf',
  count: 'minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains',
  list: 'enum',
  names: 'required',
  namesByName: 'dependentRequired',
  types: 'type',
  schema: 'items additionalItems contains additionalProperties propertyNames not if then else',
  schemas: 'prefixItems allOf anyOf oneOf',
  schemaByName: 'properties patternProperties dependentSchemas dependencies',
});

/** The keywords that do not. `discriminator` and `example` come from OpenAPI, and pydantic writes them. */
export const ANNOTATIONS = byKeyword({
  anything: 'default example discriminator contentSchema',
  text: '$schema $id $anchor $comment title description contentEncoding contentMediaType',
  flag: 'deprecated readOnly writeOnly',
  list: 'examples',
  schemaByName: '$defs definitions',
});

/** Keywords that the other dialect would skip in silence, with what that dialect has in their place. */
export const ONLY_IN = new Map<string, [Dialect, string]>([
  ['prefixItems', ['2020-12', 'Give "items" a list']],
  ['dependentRequired', ['2020-12', 'Use "dependencies"']],
  ['dependentSchemas', ['2020-12', 'Use "dependencies"']],
  ['minContains', ['2020-12', 'Remove it']],
  ['maxContains', ['2020-12', 'Remove it']],
  ['additionalItems', ['draft-07', 'Use "prefixItems" and "items"']],
  ['dependencies', ['draft-07', 'Use "dependentRequired" or "dependentSchemas"']],
]);

const UNSUPPORTED = new Map([
  ['unevaluatedProperties', 'List the fields in one "properties", and use "additionalProperties".'],
  ['unevaluatedItems', 'Use "prefixItems" and "items".'],
  ['$dynamicRef', 'Use "$ref".'],
  ['$dynamicAnchor', 'Use "$defs" and "$ref".'],
  ['$recursiveRef', 'Use "$ref".'],
  ['$recursiveAnchor', 'Use "$defs" and "$ref".'],
  ['$vocabulary', 'Remove it.'],
  ['$async', 'Remove it.'],
  ['nullable', 'Add "null" to "type", as in ["string", "null"].'],
]);

/** How long the stretch is in which the two differ, case and punctuation aside. */
function slipBetween(typed: string, keyword: string): number {
  const [a = '', b = ''] = [typed, keyword].map((word) =>
    word
      .slice(0, 40)
      .toLowerCase()
      .replace(/[^a-z]/g, ''),
  );
  let [start, end] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end;
}

/** Why a keyword that is in neither table is refused, worded to follow its name. */
export function refusalOf(keyword: string): string {
  const advice = UNSUPPORTED.get(keyword);
  if (advice) return `is not supported, because values could be judged wrongly. ${advice}`;
  const [meant] = [...ASSERTIONS.keys(), ...ANNOTATIONS.keys()]
    .filter((known) => slipBetween(keyword, known) <= Math.min(2, Math.floor(known.length / 3)))
    .sort((a, b) => slipBetween(keyword, a) - slipBetween(keyword, b));
  const next = meant
    ? `Did you mean "${meant}"?`
    : 'Remove it, or start its name with "x-" to keep it as a note.';
  return `is not a JSON Schema keyword, so it would check nothing. ${next}`;
}
