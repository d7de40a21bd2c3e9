import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linearRegExp } from './linear-regexp';

const ATOMS =
  String.raw`a é 😀 . \s \S \w \W \d \D \n \cJ \0 \u00e9 \u{1F600} \ud83d\ude00 \. [] [^] [^a] [\s\d] [^\S\n] [\b] [a-é] [[:a] \p{L} \P{Lu} [^\p{Script=Greek}] \p{Emoji}`.split(
    ' ',
  );
const LETTERS = [...'aAé😀α1٣_.:[ \n\r\t\v\b\0\u00a0\u2028\ufeff\u0085\u212a', '\ud83d'];

test('a pattern means what it means in ECMAScript', () => {
  const { pattern } = fc.letrec((tie) => ({
    piece: fc.oneof(
      { maxDepth: 3 },
      { weight: 5, arbitrary: fc.constantFrom(...ATOMS) },
      fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `(${a}|${b})`),
    ),
    pattern: fc
      .array(
        fc.oneof(
          {
            weight: 3,
            arbitrary: fc.tuple(tie('piece'), fc.constantFrom('', '', '*', '+?', '?', '{2}', '{0,2}')),
          },
          fc.constantFrom(['^'], ['$'], ['\\b']),
        ),
        { maxLength: 3 },
      )
      .map((pieces) => pieces.flat().join('')),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...LETTERS), maxLength: 4 }), {
    minLength: 30,
    maxLength: 30,
  });
  fc.assert(
    fc.property(pattern, texts, (source, samples) => {
      const [ours, native] = [linearRegExp(source), new RegExp(source, 'u')];
      expect(samples.filter(ours.test)).toEqual(samples.filter((text) => native.test(text)));
    }),
  );
});

test.each([
  ['^\\d\\-\\_$', '1-_', true],
  ['^[a\\-z]$', 'b', false],
  ['^\\\\-$', '\\-', true],
  ['^a$', 'a\n', false],
  ['^\\s$', '\u00a0', true],
  ['^.$', '\r', false],
])('%s on %j', (pattern, text, matches) => {
  expect(linearRegExp(pattern).test(text)).toBe(matches);
});
