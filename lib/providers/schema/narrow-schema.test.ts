import { describe, expect, it } from 'vitest';
import { narrowForAnthropic } from '@/lib/providers/anthropic/output-schema';
import { narrowForOpenAi } from '@/lib/providers/openai/output-schema';

const text = { type: 'string' };
const object = (properties, rest = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...rest,
});
const closed = (properties) => object(properties, { additionalProperties: false });
const many = (count, schema) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`p${i}`, schema]));
const ifThen = (consequence) =>
  Object.fromEntries([
    ['if', { required: ['a'] }],
    ['then', consequence],
  ]);

describe.each([
  ['Anthropic', narrowForAnthropic],
  ['OpenAI', (schema) => narrowForOpenAi(schema)?.schema ?? null],
])('for %s', (_name, narrow) => {
  it.each([
    ['a draft-07 reference', { $ref: '#/definitions/a~1b%20c' }, text],
    ['a typeless enum', { enum: ['x', null] }, { anyOf: [{ ...text, enum: ['x'] }, { type: 'null' }] }],
    ['a constant', { const: 0 }, { type: 'number', enum: [0] }],
    ['oneOf', { oneOf: [text, { type: 'null' }] }, { anyOf: [text, { type: 'null' }] }],
    ['allOf', { allOf: [object({ z: text }), object({ b: text })] }, closed({ z: text, b: text })],
    ['nullable', { ...text, nullable: true }, { type: ['string', 'null'] }],
    [
      'a length',
      { ...text, description: 'Name.', maxLength: 9 },
      { ...text, description: 'Name.\n{"maxLength":9}' },
    ],
    ['an unusual format', { ...text, format: 'regex' }, { ...text, description: '{"format":"regex"}' }],
    ['keywords as names', object({ pattern: text, $ref: text }), closed({ pattern: text, $ref: text })],
  ])('rewrites %s', (_case, schema, expected) => {
    const narrowed = narrow(object({ a: schema }, { definitions: { 'a/b c': text } }));
    // As text, so that the order counts.
    expect(JSON.stringify(narrowed)).toBe(JSON.stringify(closed({ a: expected })));
  });

  it('describes a conditional on declared properties', () => {
    const rule = ifThen({ required: ['b'] });
    expect(narrow(object({ a: text, b: text }, rule)).description).toBe(JSON.stringify(rule));
  });

  it.each([
    ['an array at the root', { type: 'array', items: text }],
    ['a union at the root', { anyOf: [object({ a: text }), object({ b: text })] }],
    ['a record', object({ a: { type: 'object', additionalProperties: text } })],
    ['an object that invites more', object({ a: text }, { additionalProperties: true })],
    ['a typeless node', object({ a: { minLength: 1 } })],
    ['a list of anything', object({ a: { type: 'array' } })],
    ['a tuple', object({ a: { type: 'array', prefixItems: [text], items: { type: 'number' } } })],
    ['an object as a constant', object({ a: { const: {} } })],
    ['an undeclared required name', object({ a: text }, { required: ['constructor'] })],
    ['more properties than are declared', object({ a: text }, { minProperties: 2 })],
    ['a conditional that adds a property', object({ a: text }, ifThen({ properties: { b: text } }))],
    [
      'one that adds it deeper',
      object({ a: object({ b: text }) }, ifThen({ properties: { a: { required: ['c'] } } })),
    ],
    ['a dependency on an undeclared name', object({ a: text }, { dependencies: { a: ['b'] } })],
    ['a reference to another document', object({ a: { $ref: 'other.json' } })],
    [
      'a reference that only loops',
      object({ a: { $ref: '#/$defs/a' } }, { $defs: { a: { $ref: '#/$defs/a' } } }),
    ],
  ])('gives no format for %s', (_case, schema) => {
    expect(narrow(schema)).toBeNull();
  });

  it('gives up on references that double at each step', () => {
    const steps = Array.from({ length: 60 }, (_, i) => object(many(2, { $ref: `#/$defs/${i + 1}` })));
    expect(narrow({ $ref: '#/$defs/0', $defs: { ...[...steps, text] } })).toBeNull();
  });
});

it('keeps the bounds that each API enforces', () => {
  const list = { type: 'array', items: text, minItems: 5, maxItems: 10 };
  expect(narrowForOpenAi(object({ list })).schema.properties.list).toEqual(list);
  expect(narrowForAnthropic(object({ list })).properties.list).toEqual({
    type: 'array',
    items: text,
    minItems: 1,
    description: '{"minItems":5,"maxItems":10}',
  });
});

it('keeps recursion for OpenAI only', () => {
  const tree = (ref) => closed({ next: { anyOf: [{ $ref: ref }, { type: 'null' }] } });
  const node = tree('#/$defs/node1');
  expect(narrowForOpenAi(tree('#'))).toEqual({ schema: { ...node, $defs: { node1: node } }, strict: true });
  expect(narrowForAnthropic(tree('#'))).toBeNull();
});

const nested = (levels) => (levels === 0 ? text : object({ a: nested(levels - 1) }));

it.each([
  [24, 'optional properties', narrowForAnthropic, (n) => object(many(n, text), { required: [] })],
  [16, 'unions', narrowForAnthropic, (n) => object(many(n, { type: ['string', 'null'] }))],
  [10, 'levels', narrowForOpenAi, nested],
  [1000, 'enum values', narrowForOpenAi, (n) => object({ a: { enum: Object.keys(many(n)) } })],
])('stops at %i %s', (cap, _what, narrow, build) => {
  expect(narrow(build(cap))).not.toBeNull();
  expect(narrow(build(cap + 1))).toBeNull();
});
