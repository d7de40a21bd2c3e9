import { expect, it } from 'vitest';
import { retryAfterMs } from './retry-after';

const NOW = Date.parse('2026-01-05T10:00:00Z');

it.each([
  ['0', 0],
  ['1.5', 1500],
  ['Mon, 05 Jan 2026 10:00:30 GMT', 30_000],
  ['Mon, 05 Jan 2026 09:00:00 GMT', 0],
  ['99999999999', 3_600_000],
  ['-1', undefined],
  ['soon', undefined],
  ['', undefined],
])('reads Retry-After: %s', (value, expected) => {
  expect(retryAfterMs(new Headers({ 'retry-after': value }), NOW)).toBe(expected);
});

it('prefers the finer header, when it can be read', () => {
  expect(retryAfterMs(new Headers({ 'retry-after': '1', 'retry-after-ms': '20.5' }))).toBe(21);
  expect(retryAfterMs(new Headers({ 'retry-after': '1', 'retry-after-ms': 'x' }))).toBe(1000);
});
