import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { schemaProblems } from './admit-schema';
import { ASSERTIONS } from './read/keywords';
import { judgeValue } from './validator';

const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([
  [{ properties: { a: { requried: ['b'] } } }, '/properties/a/requried', 'Did you mean "required"?'],
  [{ max_length: 3 }, '/max_length', 'Did you mean "maxLength"?'],
  [{ toString: 1 }, '/toString', 'not a JSON Schema keyword'],
  [{ type: 'string', nullable: true }, '/nullable', 'Add "null" to "type"'],
  [{ $async: true }, '/$async', '"$async" is not supported'],
  [{ unevaluatedProperties: false }, '/unevaluatedProperties', '"unevaluatedProperties" is not supported'],
  [{ items: { unevaluatedItems: false } }, '/items/unevaluatedItems', '"unevaluatedItems"'],
  [{ $dynamicRef: '#a' }, '/$dynamicRef', '"$dynamicRef"'],
  [{ type: 'text' }, '/type', 'one of string, number'],
  [{ type: [] }, '/type', 'one of string, number'],
  [{ required: true }, '/required', 'a list of field names'],
  [{ exclusiveMinimum: true }, '/exclusiveMinimum', 'a number'],
  [{ multipleOf: 0 }, '/multipleOf', 'above 0'],
  [{ maximum: Number.POSITIVE_INFINITY }, '/maximum', 'too large'],
  [{ properties: { 'a/b': 'string' } }, '/properties/a~1b', 'Must be a schema'],
  [JSON.parse('{"properties":{"__proto__":{}}}'), '/properties', '"__proto__"'],
  [{ required: [''] }, '/required', 'a field named ""'],
  [{ $schema: 'http://json-schema.org/draft-04/schema#' }, '/$schema', 'draft-07'],
  [{ $schema: DRAFT_07, prefixItems: [{}] }, '/prefixItems', 'belongs to 2020-12'],
  [{ $schema: DRAFT_2020, items: [{}] }, '/items', 'belongs to draft-07'],
  [{ $schema: DRAFT_2020, dependencies: {} }, '/dependencies', 'belongs to draft-07'],
  [{ prefixItems: [{}], items: [{}] }, '/items', 'Keep one'],
  [{ $schema: DRAFT_07, items: { $ref: '#', minItems: 1 } }, '/items/minItems', 'ignored beside "$ref"'],
  [{ $ref: 'https://example.com/a.json' }, '/$ref', 'nothing is ever fetched'],
  [{ $ref: '#/$defs/missing' }, '/$ref', 'points to no subschema'],
  [{ $ref: '#/constructor' }, '/$ref', 'points to no subschema'],
  [{ $ref: '#/%' }, '/$ref', 'points to no subschema'],
  [{ anyOf: [{ not: { $ref: '#' } }] }, '/anyOf/0/not/$ref', 'would never end'],
  [{ $defs: { a: { $ref: '#/$defs/a' } } }, '/$defs/a/$ref', 'would never end'],
  [{ properties: { ['a'.repeat(3000)]: {} } }, expect.stringContaining('/properties/a'), 'too long'],
  [{ items: { $id: 'other.json' } }, '/items/$id', 'only at the top'],
  [{ format: 'phone' }, '/format', '"phone" cannot be checked'],
  [{ format: 'base64' }, '/format', '"base64" cannot be checked'],
  [{ pattern: '^(?=a)' }, '/pattern', 'lookahead'],
  [{ patternProperties: { '(a)\\1': {} } }, '/patternProperties/(a)\\1', 'backreference'],
  [{ pattern: '(?i)a' }, '/pattern', 'not an ECMAScript regular expression'],
  [{ pattern: '\\p{Nothing}' }, '/pattern', 'not an ECMAScript regular expression'],
  [{ pattern: 'a{1,2000}' }, '/pattern', 'more than 1,000 times'],
  [{ pattern: '((a{999}){999}){999}' }, '/pattern', 'too large'],
  [
    { allOf: many(40, (index) => ({ pattern: `${index}a{999}` })) },
    expect.stringMatching(/^\/allOf\/\d+\/pattern$/),
    'too large to run',
  ],
  [{ allOf: many(1001, () => ({})) }, '', '1,000 subschemas'],
  [{ title: 'a'.repeat(200_001) }, '', '200,000 characters'],
])('refusal %#: $2', (schema, path, words) => {
  expect(schemaProblems(schema)).toEqual([{ path, message: expect.stringContaining(words) }]);
});

test.each(['draft-2020-12', 'draft-7'])("zod's %s output is admitted and agrees with zod", (target) => {
  const tree = z.object({
    name: z.string().startsWith('a-'),
    get children() {
      return z.array(tree);
    },
  });
  const order = z.object({
    id: z.uuid().describe('Its id.'),
    email: z.email(),
    site: z.url().nullable(),
    at: z.iso.datetime(),
    file: z.base64().optional(),
    price: z.number().multipleOf(0.01).default(0),
    pair: z.tuple([z.int(), z.boolean()]),
    tags: z.record(z.string(), z.enum(['a', 'b'])),
    payment: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('cash') }),
      z.object({ kind: z.literal('card') }),
    ]),
    tree: tree.meta({ title: 'Tree', examples: [], 'x-owner': 'search' }),
  });
  const schema = z.toJSONSchema(order, { target });
  const value = order.parse({
    id: '3f2b8c1e-5d4a-4b6f-9a7c-1e2d3c4b5a69',
    email: 'a@example.com',
    site: null,
    at: '2026-01-31T09:30:00Z',
    price: 19.99,
    pair: [1, true],
    tags: { x: 'a' },
    payment: { kind: 'card' },
    tree: { name: 'a-1', children: [{ name: 'a-2', children: [] }] },
  });
  expect(judgeValue(schema, value).errors).toEqual([]);
  expect(judgeValue(schema, { ...value, pair: [1, 2] }).errors).toMatchObject([{ path: '/pair/1' }]);
});

test('a schema in the style of pydantic is admitted', () => {
  const schema = {
    $defs: { Cat: { title: 'Cat', type: 'object', properties: { kind: { const: 'cat', type: 'string' } } } },
    properties: {
      pet: {
        discriminator: { propertyName: 'kind', mapping: { cat: '#/$defs/Cat' } },
        oneOf: [{ $ref: '#/$defs/Cat' }],
      },
      friend: { $ref: '#/$defs/Cat', description: 'Another.' },
      id: { anyOf: [{ type: 'string', format: 'uuid4' }, { type: 'null' }], default: null },
      secret: { type: 'string', format: 'password', writeOnly: true },
      nullable: { default: { $ref: 'https://example.com', nullable: true } },
    },
  };
  expect(schemaProblems(schema)).toEqual([]);
});

test('whatever is admitted can be used', () => {
  const held = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom({}, [{}], [], 1, '#', 'null', ['a'], true),
  );
  const schemas = fc.dictionary(fc.constantFrom(...ASSERTIONS.keys()), held, { maxKeys: 3 });
  fc.assert(
    fc.property(schemas, fc.jsonValue(), (schema, value) => {
      fc.pre(schemaProblems(schema).length === 0);
      expect(() => judgeValue(schema, value)).not.toThrow();
    }),
  );
});
