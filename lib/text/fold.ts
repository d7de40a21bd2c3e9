import { SPACED_LETTER } from './scripts';

/** Text with its typography levelled, and the way back to the original. */
export interface Folded {
  text: string;
  originalIndex(index: number): number;
}

const QUOTE_MARKS = `'"\`´‘’‚‛“”„‟«»‹›「」『』＂＇`;

const DASHES = String.raw`\-\u2010-\u2015\u2212`;

/** A lone space between ASCII letters is by far the commonest white space, and needs no change. */
const TYPOGRAPHY = new RegExp(
  String.raw`([${QUOTE_MARKS}])|([${DASHES}]+\n?)|…|(?!(?<=[a-zA-Z]) [a-zA-Z])\s+`,
  'g',
);

/** White space has meaning only where its loss would fuse two words or numbers: `now here`, `3, 5`. */
const SEPARATOR = new RegExp(String.raw`(?<=${SPACED_LETTER})\s+${SPACED_LETTER}|(?<=\d[.,])\s+\d`, 'uy');

const HYPHENATED = /(?<=(\p{L}{1,40}))-\n?(\p{L}{1,40})/uy;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function wordAroundHyphen(text: string, index: number): string {
  return matchAt(HYPHENATED, text, index)?.slice(1).join('-') ?? '';
}

/** The words that `text` breaks at a line end, where the hyphen may or may not be part of the spelling. */
export function findBrokenWords(text: string): Set<string> {
  const words = new Set(Array.from(text.matchAll(/-\n/g), ({ index }) => wordAroundHyphen(text, index)));
  words.delete('');
  return words;
}

/** Levels quotation marks, dashes, ellipses and white space, and drops the hyphen from `brokenWords`. */
export function fold(text: string, brokenWords: ReadonlySet<string>): Folded {
  const shifts: { from: number; by: number }[] = [];
  let shift = 0;

  function level(found: string, index: number, quote?: string, dash?: string): string {
    if (quote) return '"';
    if (dash) return brokenWords.size > 0 && brokenWords.has(wordAroundHyphen(text, index)) ? '' : '-';
    if (found === '…') return '...';
    return matchAt(SEPARATOR, text, index) ? ' ' : '';
  }

  const folded = text.replace(TYPOGRAPHY, (found: string, quote: string, dash: string, index: number) => {
    const levelled = level(found, index, quote, dash);
    if (levelled.length !== found.length) {
      const from = index - shift + levelled.length;
      shift += found.length - levelled.length;
      shifts.push({ from, by: shift });
    }
    return levelled;
  });

  function originalIndex(index: number): number {
    let [low, high] = [0, shifts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((shifts[middle]?.from ?? 0) <= index) low = middle + 1;
      else high = middle;
    }
    return index + (shifts[low - 1]?.by ?? 0);
  }

  return { text: folded, originalIndex };
}
