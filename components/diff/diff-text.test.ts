import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { revealBlanks } from './blanks';
import { diffText } from './diff-text';
import { foldCharacters, foldLines } from './fold';

const diff = (before, after) => diffText(before, after, Number.POSITIVE_INFINITY);
const marks = (lines, kind) =>
  lines
    .filter((line) => line.kind === kind)
    .flatMap((line) => line.spans.filter((span) => span.changed).map((span) => span.text));
const textWithout = (lines, kind) =>
  lines
    .filter((line) => line.kind !== kind)
    .map((line) => line.spans.map((span) => span.text.replace('\n', '')).join(''))
    .join('\n');
const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index));

describe('diffText', () => {
  test.each([
    ['a word', 'Be brief and kind.', 'Be short and kind.', ['brief'], ['short']],
    ['neighbouring words', 'Use very few words', 'Use a hundred words', ['very few'], ['a hundred']],
    ['one word that became two', 'Be a guide', 'Be an able guide', ['a'], ['an able']],
    ['a variable', 'For {{first_name}}', 'For {{last_name}}', ['first_name'], ['last_name']],
    ['an accented word', 'Très bien', 'Trés bien', ['Très'], ['Trés']],
    ['Chinese', '请用中文回答问题。', '请用英文回答问题。', ['中文'], ['英文']],
    ['Japanese', '東京の天気を教えて', '大阪の天気を教えて', ['東京'], ['大阪']],
    ['Arabic', 'أجب باللغة العربية', 'أجب باللغة الفرنسية', ['العربية'], ['الفرنسية']],
    ['a joined emoji', 'Hi 👩‍💻', 'Hi 👩‍🔬', ['👩‍💻'], ['👩‍🔬']],
    ['a doubled space', 'a b', 'a  b', [], [' ']],
    ['a space that became a line break', 'a b', 'a\nb', [' '], ['\n']],
    ['line endings', 'a\r\nb', 'a\nb', ['\r'], []],
  ])('marks %s', (_, before, after, removed, added) => {
    const { lines } = diff(before, after);
    expect([marks(lines, 'removed'), marks(lines, 'added')]).toEqual([removed, added]);
  });

  test('numbers lines on both sides, and leaves the last one alone when another is added', () => {
    expect(diff('a\nb', 'b\nc').lines.map(({ kind, before, after }) => [kind, before, after])).toEqual([
      ['removed', 1, undefined],
      ['same', 2, 1],
      ['added', undefined, 2],
    ]);
  });

  test('puts each edited line next to what it became', () => {
    const { lines } = diff('one cat\ntwo cats', 'one dog\ntwo dogs');
    expect(lines.map((line) => line.kind)).toEqual(['removed', 'added', 'removed', 'added']);
  });

  test('loses nothing and shows a change exactly when there is one, with or without time to compare', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', 'b', ' ', '\n', '\t', '.', '中', '文', '😀'),
      maxLength: 40,
    });
    fc.assert(
      fc.property(text, text, fc.constantFrom(-1, 10_000), (before, after, timeLimitMs) => {
        const { lines } = diffText(before, after, timeLimitMs);
        expect([textWithout(lines, 'added'), textWithout(lines, 'removed')]).toEqual([before, after]);
        expect(lines.some((line) => line.kind !== 'same')).toBe(before !== after);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test.each(['\n', ' '])('finds a replacement made throughout 200,000 characters joined by %j', (joint) => {
    const text = (word) =>
      numbered(4000, (n) => `Rule ${n} says that you ${word} and may not, or must.`).join(joint);
    const { lines, coarse } = diff(text('may'), text('must'));
    expect(coarse).toBe(false);
    expect(marks(lines, 'added')).toEqual(numbered(4000, () => 'must'));
  });

  test('says so when it gives up on words', () => {
    const words = numbered(3000, (n) => `w${n}`);
    expect(diff(words.join(' '), words.toReversed().join(' ')).coarse).toBe(true);
  });
});

test('long unchanged stretches fold, and short ones do not', () => {
  const text = (word) =>
    numbered(30, (n) => (n === 10 || n === 17 ? `${word} ${n}` : `line ${n}`)).join('\n');
  const rows = foldLines(diff(text('old'), text('new')).lines);
  expect(rows.filter(Array.isArray).map((fold) => fold.length)).toEqual([8, 10]);

  const long = `a${'😀'.repeat(500)}b`;
  expect(foldCharacters(long).join('')).toBe(long);
  expect(foldCharacters(long).every((part) => part.isWellFormed())).toBe(true);
  expect(foldCharacters('short')).toBeNull();
});

test.each([
  ['  \t\n', '··→↵'],
  ['\u00a0', '<U+00A0>'],
  ['\u200b', '<U+200B>'],
  ['two words', 'two words'],
])('revealBlanks(%j)', (text, shown) => expect(revealBlanks(text)).toBe(shown));
