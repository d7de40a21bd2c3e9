import { type Folded, findBrokenWords, fold } from './fold';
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

const REST_OF_WORD = new RegExp(`${LETTER}+`, 'uy');

/** The next occurrence after the one at `index`. None can begin within the same word. */
function findNext(haystack: string, needle: string, index: number): number {
  REST_OF_WORD.lastIndex = index;
  return haystack.indexOf(needle, index + (REST_OF_WORD.exec(haystack)?.[0].length ?? 1));
}

/** Drops the marks that people put around a quotation. A sign, a decimal point or `%` is not one of them. */
function unwrap(folded: string): string {
  const start = /^(?:["([\]*_]|\.{3})*/.exec(folded)?.[0].length ?? 0;
  let end = folded.length;
  while (end > start && '")]*_.,;。，'.includes(folded.charAt(end - 1))) end--;
  return folded.slice(start, end);
}

let lastText: { text: string; brokenWords: Set<string>; haystack: Folded } | undefined;

/** Callers look up many quotations in one article, and folding it is most of the work. */
function prepare(text: string) {
  if (lastText?.text !== text) {
    const brokenWords = findBrokenWords(text);
    lastText = { text, brokenWords, haystack: fold(text, brokenWords) };
  }
  return lastText;
}

/**
 * Where `quotation` first stands in `text`, or null. Typography may differ: quotation marks, dashes, white
 * space, line breaks and marks around the quotation. Words, numbers and letter case may not.
 */
export function findQuotation(text: string, quotation: string): Span | null {
  if (!/[\p{L}\p{N}]/u.test(quotation)) return null;

  const { brokenWords, haystack } = prepare(text);
  const whole = fold(quotation.normalize('NFC'), brokenWords).text;

  for (const needle of new Set([whole, unwrap(whole)])) {
    for (let at = haystack.text.indexOf(needle); at >= 0; at = findNext(haystack.text, needle, at)) {
      const start = haystack.originalIndex(at);
      const end = haystack.originalIndex(at + needle.length - 1) + 1;
      if (!isInsideWord(text, start) && !isInsideWord(text, end)) return { start, end };
    }
  }
  return null;
}
