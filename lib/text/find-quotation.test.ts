import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findQuotation } from './find-quotation';

function found(text: string, quotation: string): string | null {
  const span = findQuotation(text, quotation);
  return span && text.slice(span.start, span.end);
}

it.each([
  ['She said “it’s over” twice.', `said "it's over"`, 'said “it’s over”'],
  ['Il a dit « non » hier.', 'dit "non" hier', 'dit « non » hier'],
  ['It was late — too late.', 'late--too late', 'late — too late'],
  ['Well… maybe not.', 'Well... maybe', 'Well… maybe'],
  ['So,  the vote\nwas close.', ' the  vote was close ', 'the vote\nwas close'],
  ['市议会批准\n了新的预算。', '批准了新的', '批准\n了新的'],
  ['An inter-\nnational, well-\nknown firm', 'international, well-known', 'inter-\nnational, well-\nknown'],
  ['Then the vote was close, she said.', '“…the vote was close.”', 'the vote was close'],
  ['Then the vote was close.', '[...] vote was close', 'vote was close'],
  ["It was Moss's idea.", 'It was Moss', 'It was Moss'],
  ['🙂 “a” 𠮷野家 opened', '𠮷野家', '𠮷野家'],
  ['The café shut.', 'cafe\u0301 shut.', 'café shut.'],
])('finds in %j the quotation %j', (text, quotation, expected) => {
  expect(found(text, quotation)).toBe(expected);
});

it.each([
  ['Sales rose 25%.', '5%'],
  ['Sales rose 2.5%.', '5%'],
  ['Sales rose 2.5%.', 'rose 2.'],
  ['It cost 1,000 euros.', 'cost 1'],
  ['It fell to -5 degrees.', '5 degrees'],
  ['It fell to 5 degrees.', '-5 degrees'],
  ['Rooms 3, 5 and 7', '3,5'],
  ['增长了二十五倍', '五倍'],
  ['It is illegal.', 'legal'],
  ['It is non-toxic.', 'toxic'],
  ["We can't go.", 'We can'],
  ['They will re-sign.', 'will resign'],
  ['It is now here.', 'is nowhere'],
  ['The vote was not close.', 'The vote was … close'],
  ['Any text.', ''],
  ['Wait... "what"?', '... "'],
])('does not find in %j the quotation %j', (text, quotation) => {
  expect(found(text, quotation)).toBeNull();
});

it('passes over a partial word to a later whole one', () => {
  expect(findQuotation('25% and 5%', '5%')).toEqual({ start: 8, end: 10 });
});

it('finds any run of words, however the text is spaced', () => {
  const spaces = fc.array(fc.constantFrom(' ', '\n', '  ', '\n\n', '\u00a0'), { minLength: 2 });
  fc.assert(
    fc.property(spaces, fc.nat(), fc.nat(), (gaps, first, length) => {
      const words = gaps.map((_, i) => [`w${i}`, `“q${i}”`, `— d${i}`, `第${i}章`][i % 4]);
      const spaced = words.map((word, i) => `${word}${gaps[i]}`);
      const start = first % words.length;
      const end = start + 1 + (length % words.length);
      expect(found(spaced.join(''), words.slice(start, end).join(' '))).toBe(
        spaced.slice(start, end).join('').trim(),
      );
    }),
  );
});
