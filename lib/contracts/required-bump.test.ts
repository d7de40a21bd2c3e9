import { expect, test } from 'vitest';
import { requiredBump } from './required-bump';

const text = { type: 'string' };
const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });
const closed = (properties, required = []) => object(properties, required, { additionalProperties: false });
const field = (schema) => object({ a: schema });
const tagged = (kind, rest = {}) => closed({ kind: { const: kind }, ...rest }, ['kind']);
const tree = (more) => closed({ children: { type: 'array', items: { $ref: '#' } }, ...more });
const handoff = (more, needs = ['reason']) => ({
  ...closed({ urgent: {}, reason: text, ...more }),
  if: { required: ['urgent'] },
  // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
  then: { required: needs },
});

const said = ({ reasons }) => reasons.map(({ level, message }) => `${level}: ${message}`);
const output = (before, after) => requiredBump({ input: {}, output: before }, { input: {}, output: after });
const SAME = 'patch: The output schema is worded differently, but allows the same values.';

test.each([
  [field(text), field({ ...text, description: 'New.' }), SAME],
  [field({ type: ['string', 'null'] }), field({ anyOf: [text, { type: 'null' }] }), SAME],
  [field(text), { ...field({ $ref: '#/$defs/a' }), $defs: { a: text } }, SAME],
  [{ type: 'integer', minimum: 1 }, { type: 'integer', exclusiveMinimum: 0 }, SAME],
  [null, { ...text, title: 'Text' }, SAME],
  [closed({}), closed({ a: text }, ['a']), 'minor: The output field "a" is new.'],
  [object({}), field(text), 'minor: The output field "a" is new.'],
  [tree({}), tree({ a: text }), 'minor: The output field "a" is new.'],
  [handoff({}), handoff({ a: text }), 'minor: The output field "a" is new.'],
  [
    { oneOf: [tagged('x'), tagged('y')] },
    { oneOf: [tagged('x'), tagged('y', { a: text })] },
    'minor: The output field "a" is new.',
  ],
  [field(text), object({ a: text }, ['a']), 'minor: The output field "a" is now required.'],
  [{ enum: ['x', 'y'] }, { enum: ['x'] }, 'minor: The output can no longer be "y".'],
  [null, { enum: ['x'] }, 'minor: The output now has to be "x".'],
  [closed({}), object({}), 'minor: The output can now have fields that are not declared.'],
  [closed({ a: text }), closed({}), 'major: The output field "a" was removed.'],
  [object({ a: text }, ['a']), field(text), 'major: The output field "a" is no longer required.'],
  [field(text), field({ type: ['string', 'null'] }), 'major: The output field "a" can now be null.'],
  [
    field({ type: 'integer' }),
    field({ type: 'number' }),
    'major: The output field "a" no longer has to be an integer.',
  ],
  [{ enum: ['x'] }, { enum: ['x', 'y'] }, 'major: The output can now be "y".'],
  [
    field({ items: field({ maxLength: 5 }) }),
    field({ items: field({ maxLength: 6 }) }),
    'major: The output field "a[].a" no longer has to have at most 5 characters.',
  ],
  [
    { ...text, pattern: '^a' },
    { ...text, pattern: '^ab' },
    'major: The output no longer has to match the pattern ^a.',
  ],
  [
    { anyOf: [tagged('x')] },
    { anyOf: [tagged('x'), tagged('y')] },
    'major: The output can now take the form of one more alternative.',
  ],
  [
    handoff({}),
    handoff({}, []),
    'major: The output changed in its "if" rule, and compatibility cannot be shown.',
  ],
  [null, object({}), 'major: The output was text and is now JSON, so the result has another shape.'],
  [
    object({}),
    { $ref: 'other.json' },
    'major: The output schema has faults, so compatibility cannot be shown.',
  ],
])('output %#: $2', (before, after, reason) => {
  const bump = output(before, after);
  expect(said(bump)).toEqual([reason]);
  expect(bump.level).toBe(reason.split(':')[0]);
});

test.each([
  [object({}), field(text), 'minor: The input "a" is new.'],
  [object({ a: text }, ['a']), field(text), 'minor: The input "a" is no longer required.'],
  [field({ enum: [1] }), field({ enum: [1, 2] }), 'minor: The input "a" can now be 2.'],
  [object({}), object({ a: text }, ['a']), 'major: The input "a" is new and required.'],
  [field(text), object({}), 'major: The input "a" was removed.'],
  [field({}), field(text), 'major: The input "a" now has to be a string.'],
  [field(object({})), field(field(text)), 'major: The input "a.a" now has to be a string.'],
  [field({ maximum: 9 }), field({ maximum: 5 }), 'major: The input "a" now has to be at most 5.'],
])('input %#: $2', (before, after, reason) => {
  expect(said(requiredBump({ input: before, output: null }, { input: after, output: null }))).toEqual([
    reason,
  ]);
});

test('the gravest reason comes first and sets the level, and no change has no reason', () => {
  const before = { input: object({}), output: field(text) };
  expect(requiredBump(before, before)).toEqual({ level: 'patch', reasons: [] });
  expect(requiredBump(before, { input: field(text), output: object({}) })).toMatchObject({
    level: 'major',
    reasons: [
      { level: 'major', side: 'output', path: '/a' },
      { level: 'minor', side: 'input', path: '/a' },
    ],
  });
});

test('a comparison that would never finish is MAJOR', () => {
  const level = (index) =>
    object({ a: { $ref: `#/$defs/${index + 1}` }, b: { $ref: `#/$defs/${index + 1}` } });
  const doubling = (leaf) => ({
    $ref: '#/$defs/0',
    $defs: { ...Array.from({ length: 50 }, (_, index) => level(index)), 50: leaf },
  });
  expect(said(output(doubling({}), doubling(text)))).toEqual([
    'major: The output schema is too intricate for compatibility to be shown.',
  ]);
});
