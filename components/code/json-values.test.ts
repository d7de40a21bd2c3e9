import { expect, test } from 'vitest';
import { withMember } from './json-values';

test('only undefined leaves a member out', () => {
  const input = { a: 0, b: false, c: null, d: '' };
  expect(withMember({ ...input, e: 1 }, 'e', undefined)).toStrictEqual(input);
});
