import { expect, test } from 'vitest';
import { inputFieldsOf, problemWith } from './input-fields';

test.each([
  [{}, 'text'],
  [true, 'text'],
  [{ type: 'string' }, 'text'],
  [{ type: 'string', maxLength: 40 }, 'line'],
  [{ type: 'string', format: 'date' }, 'line'],
  [{ type: 'integer' }, 'number'],
  [{ type: 'boolean' }, 'choice'],
  [{ enum: [1, 'a', null] }, 'choice'],
  [{ type: 'array' }, 'json'],
  [{ type: ['string', 'null'] }, 'json'],
  [{ $ref: '#/$defs/address' }, 'json'],
])('%j is edited as %s', (property, kind) => {
  expect(inputFieldsOf({ properties: { a: property } })).toMatchObject([
    { name: 'a', kind, required: false },
  ]);
});

test('a variable that is only required still gets a field', () => {
  expect(inputFieldsOf({ required: ['a'] })).toMatchObject([{ name: 'a', kind: 'text', required: true }]);
});

test('a problem goes to the variable that holds it', () => {
  const problems = [{ path: 'items/0', message: 'Use text.' }];
  expect(problemWith('items', problems)).toBe('At /0: Use text.');
  expect(problemWith('item', problems)).toBeUndefined();
});
