import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemas, values } from '@/testing/generated-schemas';
import { judgeValue, validatorFor } from './validator';

const $schema = 'http://json-schema.org/draft-07/schema#';
const said = (schema, value) =>
  validatorFor(schema)(value).map(({ path, message }) => `${path} ${message}`.trim());
const tagged = (kind, rest = {}) => ({
  type: 'object',
  properties: { kind: { const: kind }, ...rest },
  required: ['kind'],
});

test.each([
  // Ajv alone gets these wrong, or throws.
  [{ multipleOf: 0.01 }, '19.99', true],
  [{ items: { contains: { const: 1 } } }, '[[1],[]]', false],
  [{ not: { prefixItems: [{ type: 'string' }], contains: { const: 1 } } }, '[]', true],
  [{ const: { a: 1 } }, '{"valueOf":1}', false],
  [{ const: { constructor: {} } }, '{"constructor":{}}', true],
  [{ items: { type: 'string' }, uniqueItems: true }, '["__proto__","__proto__"]', false],
  [{ required: ['toString'] }, '{}', false],
  [{ enum: [] }, '1', false],
  // Their neighbours.
  [{ multipleOf: 0.01 }, '19.991', false],
  [{ multipleOf: 3 }, '1e21', false],
  [{ required: ['__proto__'] }, '{}', false],
  [{ properties: { constructor: { type: 'string' } } }, '{}', true],
  [{ additionalProperties: false }, '{"__proto__":1}', false],
  [{ uniqueItems: true }, '[{"a":1,"b":2},{"b":2,"a":1.0}]', false],
  [{ uniqueItems: true }, '[0,false,"0",[0],null]', true],
  [{ maxLength: 1 }, '"😀"', true],
  [{ const: 1, enum: [2] }, '1', false],
  [{ $defs: { 'a/b c': { type: 'null' } }, $ref: '#/$defs/a~1b%20c' }, '1', false],
  [{ $defs: { a: {} }, $ref: '#/$defs/a', minimum: 2 }, '1', false],
  [{ $schema, items: [{ type: 'null' }], additionalItems: false }, '[null,1]', false],
  [{ $schema, items: {}, additionalItems: false }, '[1]', true],
  [{ $schema, dependencies: { a: ['b'], c: { required: ['d'] } } }, '{"a":1,"b":1,"c":1}', false],
  [{ items: [{ type: 'null' }] }, '[1]', false],
  [{ $id: 'https://example.com/same', type: 'null' }, 'null', true],
  [{ $id: 'https://example.com/same', type: 'string' }, 'null', false],
])('%j on %s', (schema, text, valid) => {
  expect(judgeValue(schema, JSON.parse(text)).valid).toBe(valid);
});

test.each([
  ['date', ['2024-02-29'], ['2026-02-29', '2026-01-31\n']],
  ['time', ['23:59:60Z', '09:30:00.5+01:00'], ['09:30:00', '09:30:00+01']],
  ['date-time', ['2026-01-31t09:30:00z'], ['2026-01-31 09:30:00Z', '2026-01-31T09:30:00+0100']],
  ['email', ['a.b+c@example.com', '"a b"@example.com', 'a@[127.0.0.1]'], ['a..b@example.com', 'a@b@c', 'a']],
  ['uri', ['https://a:b@[::1]:80/p?q#f', 'urn:a:b'], ['/path', 'http://a:port/', 'http://a/"', 'http://a b']],
  ['uri-reference', ['../a', '#b', ''], ['1:a', '\\a']],
  ['uuid', ['00000000-0000-0000-0000-000000000000'], ['urn:uuid:00000000-0000-0000-0000-000000000000']],
  ['int32', [2 ** 31 - 1, 'text'], [2 ** 31, 0.5]],
])('the format %s', (format, good, bad) => {
  expect([...good, ...bad].filter((value) => judgeValue({ format }, value).valid)).toEqual(good);
});

test.each([
  [{ enum: ['low', 'high', null] }, 'x', ['Must be "low", "high" or null.']],
  [
    { required: ['a/b'], additionalProperties: false },
    { c: 1 },
    ['/a~1b Is required.', '/c Is not allowed.'],
  ],
  [{ if: { required: ['a'] }, else: { required: ['reason'] } }, {}, ['/reason Is required.']],
  [{ dependentRequired: { a: ['b'] } }, { a: 1 }, ['/b Is required when "a" is present.']],
  [{ anyOf: [{ type: 'string' }, { type: 'null' }] }, 1, ['Must be a string or null.']],
  [{ anyOf: [{ const: 'a' }, { const: 'b' }] }, 'c', ['Must be "a" or "b".']],
  [{ anyOf: [{ type: 'string', minLength: 1 }, { type: 'null' }] }, '', ['Must have at least 1 character.']],
  [
    { oneOf: [tagged('a'), tagged('b', { n: { minimum: 1 } })] },
    { kind: 'b', n: 0 },
    ['/n Must be at least 1.'],
  ],
  [{ oneOf: [tagged('a'), tagged('b')] }, { kind: 'c' }, ['/kind Must be "a" or "b".']],
  [{ oneOf: [{}, { type: 'null' }] }, null, ['Must fit exactly one of the alternatives, but fits 2.']],
  [
    { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    {},
    ['Fits none of the alternatives. (1) /a: Is required. (2) /b: Is required.'],
  ],
  [
    { propertyNames: { maxLength: 1 } },
    { ab: 1 },
    ['/ab This name is not allowed. Must have at most 1 character.'],
  ],
])('%j explains %j', (schema, value, messages) => {
  expect(said(schema, value)).toEqual(messages);
});

test('verdicts agree with plain Ajv where that is right', () => {
  const ajv = new Ajv2020({ strict: false, allErrors: true });
  ajv.opts.unevaluated = false;
  fc.assert(
    fc.property(schemas, values, (schema, samples) => {
      fc.pre(!JSON.stringify(schema).includes('"contains"'));
      const plain = ajv.compile(schema);
      expect(samples.filter((value) => judgeValue(schema, value).valid)).toEqual(
        samples.filter((value) => plain(value)),
      );
    }),
  );
});

// Each of these would outlast the test's time limit without its guard.
describe('nothing stalls', () => {
  const nearMiss = `${'a'.repeat(50_000)}!`;

  test('a pattern that backtracks', () => {
    expect(judgeValue({ pattern: '^(a+)+$' }, nearMiss).valid).toBe(false);
    expect(judgeValue({ patternProperties: { '^(a+)+$': false } }, { [nearMiss]: 1 }).valid).toBe(true);
  });

  test('references that double at each level', () => {
    const twice = (level) => ({ allOf: Array(2).fill({ $ref: `#/$defs/${level + 1}` }) });
    const $defs = { ...Array.from({ length: 60 }, (_, level) => twice(level)), 60: { type: 'null' } };
    expect(said({ $defs, $ref: '#/$defs/0' }, 1)).toEqual(['Must be null.']);
  });

  test('recursion that doubles with the depth of the value', () => {
    const list = (minItems) => ({ type: 'array', minItems, items: { $ref: '#' } });
    const value = JSON.parse(`${'['.repeat(80)}1${']'.repeat(80)}`);
    expect(judgeValue({ anyOf: [list(0), list(1)] }, value).valid).toBe(false);
  });

  test('uniqueItems on a long list', () => {
    const items = Array.from({ length: 50_000 }, (_, id) => ({ id }));
    expect(said({ uniqueItems: true }, [...items, { id: 7 }])).toEqual([
      '/50000 Repeats item 7. Items must be distinct.',
    ]);
  });

  test('a long list of dependent fields', () => {
    const names = Array.from({ length: 20_000 }, (_, index) => `k${index}`);
    expect(judgeValue({ dependentRequired: { a: names } }, { a: 1 }).valid).toBe(false);
  });

  test('a flood of problems', () => {
    const messages = said({ items: { type: 'null' } }, Array(5000).fill(1));
    expect(messages).toHaveLength(21);
    expect(messages.at(-1)).toBe('There are more problems than these 20.');
  });

  test.each([
    ['a large pattern on a long text', { not: { pattern: '[ab]*a[ab]{999}c' } }, nearMiss],
    ['a wide schema on a long list', { items: { allOf: Array(300).fill({}) } }, Array(1_000_000).fill(1)],
    ['one long text compared often', { allOf: Array(200).fill({ uniqueItems: true }) }, ['a'.repeat(3e6)]],
    ['endless nesting', { items: { $ref: '#' } }, JSON.parse('['.repeat(50_000) + ']'.repeat(50_000))],
    ['a number beyond floating point', { minimum: 0 }, JSON.parse('1e999')],
  ])('%s gets no verdict, and does not pass', (_name, schema, value) => {
    expect(() => judgeValue(schema, value)).toThrow('too large');
    expect(said(schema, value)).toEqual([expect.stringContaining('too large')]);
  });
});
