import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countCharacters, countWords } from './count';

describe('countWords', () => {
  it.each([
    ['', 0],
    ['— … !!! 🙂', 0],
    ["It's a well-known U.S. firm", 5],
    ['1,200.50 euros at 10:30', 4],
    ['red,green—blue\nblack', 4],
    ['وافق المجلس على الميزانية', 4],
    ['من می\u200cروم', 2],
    ['परिषद ने बजट पारित किया', 5],
    ['의회가 예산을 승인했다', 3],
    ['水', 1],
  ])('counts %j as %i', (text, words) => {
    expect(countWords(text)).toBe(words);
  });

  it.each([
    ['zh', '市议会周二批准了新的预算，并决定在明年春天修建一座桥。'],
    ['ja', '市議会は火曜日に新しい予算を承認し、来年の春に橋を建てることを決めた。'],
    ['th', 'สภาเมืองอนุมัติงบประมาณใหม่เมื่อวันอังคาร และจะเริ่มสร้างสะพานในปีหน้า'],
  ])('comes within a quarter of a dictionary count for %s', (language, text) => {
    const segments = [...new Intl.Segmenter(language, { granularity: 'word' }).segment(text)];
    const ratio = countWords(text) / segments.filter((segment) => segment.isWordLike).length;
    expect(Math.abs(ratio - 1)).toBeLessThanOrEqual(0.25);
  });

  it('counts words that any white space sets apart', () => {
    const words = fc.array(fc.stringMatching(/^[a-zé0-9]{1,9}$/));
    fc.assert(
      fc.property(words, fc.constantFrom(' ', '\n', '\u00a0'), (list, space) => {
        expect(countWords(list.join(space))).toBe(list.length);
      }),
    );
  });
});

it('countCharacters counts code points', () => {
  fc.assert(fc.property(fc.string({ unit: 'binary' }), (text) => countCharacters(text) === [...text].length));
});
