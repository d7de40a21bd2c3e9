import { findBrokenWords, fold } from './fold';
import { SPACED_LETTER as LETTER } from './scripts';

/** UTF-16 offsets, as `String.prototype.slice` takes them. */
export interface Span {
  start: number;
  end: number;
}

const HAN_NUMERAL = '[〇零一二三四五六七八九十百千万萬亿億]';

const INSIDE_WORD = new RegExp(
  [
    `(?<=${LETTER})${LETTER}`,
    // `non-toxic` and `can't` are one word, but a name may be quoted without its possessive.
    String.raw`(?<=${LETTER})(?:-\n?|['’](?!s\b))${LETTER}`,
    String.raw`(?<=${LETTER}(?:-\n?|['’]))${LETTER}`,
    // `2.5`, `1,000` and `-5` are one number.
    String.raw`(?<=\p{N})[.,:]\p{N}|(?<=\p{N}[.,:]|(?<!-)[-−]|\s\.)\p{N}`,
    String.raw`(?<=\p{N}|${HAN_NUMERAL})(?:\p{N}|${HAN_NUMERAL})`,
    String.raw`(?<=\p{L})\p{M}`,
  ].join('|'),
  'uy',
);

function isInsideWord(text: string, index: number): boolean {
  INSIDE_WORD.lastIndex = index;
  return INSIDE_WORD.test(text);
}

/** Drops the marks that people put around a quotation. A sign, a decimal point or `%` is not one of them. */
function unwrap(folded: string): string {
  const start = /^(?:["([\]*_]|\.{3})*/.exec(folded)?.[0].length ?? 0;
  let end = folded.length;
  while (end > start && '")]*_.,;。，'.includes(folded.charAt(end - 1))) end--;
  return folded.slice(start, end);
}

/**
 * Where `quotation` first stands in `text`, or null. Typography may differ: quotation marks, dashes, white
 * space, line breaks and marks around the quotation. Words, numbers and letter case may not.
 */
export function findQuotation(text: string, quotation: string): Span | null {
  if (!/[\p{L}\p{N}]/u.test(quotation)) return null;

  const brokenWords = findBrokenWords(text);
  const haystack = fold(text, brokenWords);
  const whole = fold(quotation.normalize('NFC'), brokenWords).text;

  for (const needle of new Set([whole, unwrap(whole)])) {
    for (let at = haystack.text.indexOf(needle); at >= 0; at = haystack.text.indexOf(needle, at + 1)) {
      const start = haystack.originalIndex(at);
      const end = haystack.originalIndex(at + needle.length - 1) + 1;
      if (!isInsideWord(text, start) && !isInsideWord(text, end)) return { start, end };
    }
  }
  return null;
}
