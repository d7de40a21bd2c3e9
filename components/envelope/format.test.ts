import { expect, test } from 'vitest';
import { formatCost, formatDuration } from './format';

test.each([
  [null, 'Unknown'],
  [0, '$0.00'],
  [0.000_034_9, '$0.000035'],
  [0.0123, '$0.012'],
  [1.5, '$1.50'],
])('a cost of %s reads %s', (usd, text) => {
  expect(formatCost(usd)).toBe(text);
});

test.each([
  [0.2, '<1 ms'],
  [42.4, '42 ms'],
  [999.7, '1.0 s'],
  [12_340, '12.3 s'],
])('%s milliseconds read %s', (milliseconds, text) => {
  expect(formatDuration(milliseconds)).toBe(text);
});
