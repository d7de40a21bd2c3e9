import { expect, test } from 'vitest';
import { paragraphsOf } from './paragraphs';

test.each([
  [undefined, ['[]One.\n\n', '[]Two.\n\n', '[]Six.']],
  [{ start: 6, end: 9 }, ['One.\n\n[]', '[Two].\n\n', '[]Six.']],
  [{ start: 2, end: 13 }, ['On[e.\n\n]', '[Two.\n\n]', '[S]ix.']],
])('marks %j', (span, expected) => {
  const paragraphs = paragraphsOf('One.\n\nTwo.\n\nSix.', span);
  expect(paragraphs.map(({ before, marked, after }) => `${before}[${marked}]${after}`)).toEqual(expected);
});
