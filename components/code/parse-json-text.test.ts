import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJsonText } from './parse-json-text';

test.each([
  ['', 'Line 1, column 1: Write a JSON value.'],
  ['{\n  "a": 1,\n}', 'Line 3, column 1: Remove the comma before }.'],
  ['{\n  "a": 1\n  "b": 2\n}', 'Line 3, column 3: A comma or a colon is missing before this.'],
  ["{'a': 1}", 'Line 1, column 2: Use straight double quotes.'],
  ['{"a": yes}', 'Line 1, column 7: Put text in double quotes.'],
  ['["C:\\docs"]', 'Line 1, column 2: Close this text on the same line, and check its backslashes.'],
  ['[1 // one\n]', 'Line 1, column 4: JSON has no comments.'],
  ['[1, 2', 'Line 1, column 6: The JSON ends too early.'],
  ['[1]]', 'Line 1, column 4: "]" is not expected here.'],
  ['[1, 1e999]', 'Line 1, column 5: This number is too large.'],
])('%j', (text, error) => {
  expect(parseJsonText(text)).toMatchObject({ error });
});

test('any JSON is read as JSON.parse reads it', () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      expect(parseJsonText(text)).toEqual({ value: JSON.parse(text) });
    }),
  );
});
