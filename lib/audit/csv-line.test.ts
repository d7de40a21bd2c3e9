import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvLine } from './csv-line';

test.each([
  ['plain, "quoted"\nand broken', '"plain, ""quoted""\nand broken"'],
  ['a-b@example.com', '"a-b@example.com"'],
  ['=1+1', `"'=1+1"`],
  ['+1', `"'+1"`],
  ['-1', `"'-1"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  ['  =1', `"'  =1"`],
  ['＝1', `"'＝1"`],
  ['because;=1+1', `"because;'=1+1"`],
])('writes %j', (cell, written) => {
  expect(csvLine([cell, ''])).toBe(`${written},""\r\n`);
});

test('no cell begins a formula, even for a reader that splits at semicolons, tabs and line ends', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'=+-@;"\t\r\n a') });
  fc.assert(
    fc.property(cell, (text) => {
      for (const piece of csvLine([text]).split(/[;\t\r\n]/)) expect(piece).not.toMatch(/^[\s"]*[=+\-@]/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
