import { expect, test } from 'vitest';
import { formatShare } from './format';

test.each([
  [0, 0, '–'],
  [0, 50, '0%'],
  [1, 1_000_000, '<0.1%'],
  [1, 3, '33.3%'],
  [999_999, 1_000_000, '>99.9%'],
  [50, 50, '100%'],
  [3, 2, '150%'],
])('%i of %i is %s', (part, whole, text) => {
  expect(formatShare(part, whole)).toBe(text);
});
