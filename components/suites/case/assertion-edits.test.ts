import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLoosely, retype, writeLoosely } from './assertion-edits';

test('any JSON value survives being shown in a one-line field', () => {
  const tricky = fc.constantFrom('12', 'true', '"quoted"', '', 'two\nlines', '007');
  fc.assert(
    fc.property(fc.oneof(fc.json().map(JSON.parse), tricky), (value) => {
      const text = writeLoosely(value);
      expect(text).toMatch(/^[^\n]+$/);
      expect(readLoosely(text)).toEqual(value);
    }),
    { seed: 1 },
  );
});

test('an id that looks like too large a number stays text, and is not saved as null', () => {
  expect(readLoosely('12e345')).toBe('12e345');
});

test.each([
  [{ type: 'contains', value: 'a' }, 'regex', { value: 'a' }],
  [{ type: 'contains', value: 'a' }, 'cost', { threshold: 0.01 }],
  [{ type: 'levenshtein', value: 'a', threshold: 2 }, 'equals', { value: 'a' }],
  [{ type: 'path-range', value: '{"path":"$.a","min":1}' }, 'path-equals', { value: { path: '$.a' } }],
  [{ type: 'is-json', metric: 'form' }, 'status', { value: 'ok', metric: 'form' }],
])('%j as %s keeps what still applies', (assertion, type, rest) => {
  expect(retype(assertion, type, false)).toEqual({ type, ...rest });
});
