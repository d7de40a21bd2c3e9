import fc from 'fast-check';
import { expect, it } from 'vitest';
import { detectLanguage } from './language';
import { splitSentences } from './sentences';

const ENGLISH = detectLanguage('the one and the other');
const GERMAN = detectLanguage('der eine und die andere');

it.each([
  ['Dr. Lee met J. R. Moss in the U.S. on Jan. 4.', 'They talked.'],
  ['She moved to the U.S.', 'The U.S. Senate took no notice.'],
  ['See Fig. 2 and No. 5, e.g. the blue one.', 'He said no.', 'Moss left.'],
  ['It rose 2.5% at example.org.', 'Why?', 'Nobody knows!'],
  ['"Stop. Go home," she said.', '"Why?" he asked.', 'She said "Because."', 'He went.'],
  ['It opened in 1931.[12]', 'It shut in 1990. [3]', 'It fell down.'],
  ['it was late.', 'we went home.'],
  ['桥关闭了。', '他说：“很危险。别去。”', '为什么？'],
  ['पुल बंद है।', 'काम जारी है।'],
  ['هل أغلق الجسر؟', 'نعم أغلق أمس.', 'سيفتح غدا.'],
])('splits after %j', (...sentences) => {
  expect(splitSentences(sentences.join(' '), ENGLISH)).toEqual(sentences);
});

it.each([
  ['Am 3. Mai kamen z. B. Gäste aus Ulm bzw. Bonn.', 'Sie blieben.'],
  ['Im 19. Jahrhundert wuchs die Stadt auf ca. 900 Häuser.', 'Er wurde 80.', 'Die Feier fiel aus.'],
])('splits German after %j', (...sentences) => {
  expect(splitSentences(sentences.join(' '), GERMAN)).toEqual(sentences);
});

it('loses nothing but spaces', () => {
  const unit = fc.constantFrom('Dr', 'word', 'The', '3', '. ', '?', '"', '(', ')', ' ', '。', '桥', '[1]');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      expect(splitSentences(text, ENGLISH).join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    }),
  );
});
