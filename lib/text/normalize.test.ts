import fc from 'fast-check';
import { expect, it } from 'vitest';
import { normalizeText } from './normalize';

it.each([
  ['a byte-order mark and outer space', '\ufeff  text \n', 'text'],
  ['line ends', 'a\r\nb\rc\u2028d\fe\u2029f', 'a\nb\nc\nd\ne\n\nf'],
  ['control characters', 'a\u0000b\u001bc\u009f', 'abc'],
  ['soft hyphens and zero-width spaces', 'co\u00adoper\u200bate', 'cooperate'],
  ['odd spaces', 'a\u00a0b\t\u2009c\u3000d', 'a b c d'],
  ['lone surrogates', 'a\ud83d b\ude00', 'a b'],
  ['runs of blank lines', 'a \n \n\t\n\n b', 'a\n\nb'],
  ['an accent parted from its letter', 'cafe\u00ad\u0301', 'café'],
])('cleans %s', (_name, text, expected) => {
  expect(normalizeText(text)).toBe(expected);
});

it.each(['می\u200cروم', 'क्\u200dष', '👩\u200d🔬 ❤\ufe0f', 'a hard\nwrapped line', 'x² ½ ，'])(
  'keeps %j',
  (text) => {
    expect(normalizeText(text)).toBe(text);
  },
);

it('is idempotent', () => {
  const awkward = fc.constantFrom(...' \n\r\t\0e\u0301\u00ad\u2000\u2029\ufeff', '\ud83d', '\ude00');
  const unit = fc.oneof(awkward, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }));
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      const once = normalizeText(text);
      expect(normalizeText(once)).toBe(once);
    }),
  );
});
