import { expect, test } from 'vitest';
import { measureArticle } from './draft';

const info = { min_words: 3, max_characters: 12, model_available: false };

test.each([
  [' \n', 'Paste an article of at least 3 words.'],
  ['one two', 'Add at least 1 more word.'],
  ['one two six', undefined],
  ['  one two four\r\n', undefined],
  ['one two six😀', undefined],
  ['one two three', 'Remove 1 character.'],
])('the obstacle to %j is %j', (text, obstacle) => {
  expect(measureArticle(text, info).obstacle).toBe(obstacle);
});
