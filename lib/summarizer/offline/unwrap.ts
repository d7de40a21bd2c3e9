import { UNSPACED } from '@/lib/text/scripts';
import { endsSentence } from './punctuation';
import { isMostlyCjk, judgeSpaces } from './spacing';

/** Longer lines are paragraphs. */
const WIDEST_WRAP = 160;

/** Proportional type puts a varying number of characters on a full line. */
const FULL_SHARE = 0.85;

const FIRST_WORD = new RegExp(`^[^ ${UNSPACED}]*`, 'u');
/** These marks bring their own spacing, and a wrap would hide whether there was more. */
const STRAY_SPACE = / (?=[，、。；])|(?<=[，、；]) /g;
const WORD_HEAD = /\p{L}+(?=-$)/u;
const WORD_TAIL = /^\p{Ll}+/u;

export interface Wrapping {
  /** Whether the break between two lines fell there only because the first was full. */
  isWrap(line: string, next: string): boolean;
  join(lines: readonly string[]): string;
}

/** The width at which the lines were wrapped, or infinity if they were not. */
function measureWidth(lines: readonly string[]): number {
  const continuations = lines.filter((line, i) => line && lines[i - 1] && !endsSentence(lines[i - 1] ?? ''));
  const capitalized = continuations.filter((line) => /^\p{Lu}.*\p{Ll}/u.test(line));
  // One statement to a line, as in notes or verse.
  if (continuations.length >= 4 && capitalized.length === continuations.length) return Infinity;

  const lengths = lines.flatMap((line) => line.length || []).sort((a, b) => a - b);
  const width = lengths[Math.floor(lengths.length * 0.9)] ?? 0;
  return width <= WIDEST_WRAP ? width : Infinity;
}

function brokenWord(line: string, next: string): [head: string, tail: string] | null {
  const head = line.endsWith('-') && WORD_HEAD.exec(line.slice(-40))?.[0];
  const tail = head && WORD_TAIL.exec(next)?.[0];
  return head && tail ? [head.toLowerCase(), tail] : null;
}

/** `inter-|national` loses its hyphen and `well-|known` keeps it; the rest of the text is the dictionary. */
function judgeHyphens(lines: readonly string[]): (line: string, next: string) => boolean {
  const broken = lines.map((line, i) => brokenWord(line, lines[i + 1] ?? '')).filter((word) => word !== null);
  if (broken.length === 0) return () => false;

  const words = new Set(lines.flatMap((line) => line.toLowerCase().match(/[\p{L}-]+/gu) ?? []));
  const typeset = broken.some((word) => words.has(word.join('')) && !words.has(word.join('-')));
  return (line, next) => {
    const word = brokenWord(line, next);
    return typeset && word !== null && !words.has(word.join('-'));
  };
}

/** Whether the words on each side of a break show that the sentence goes on, however short the line. */
function runsOn(line: string, next: string, isCjk: boolean): boolean {
  if (/[,，、]/.test(line.slice(-1)) || /^[，、。）》]/.test(next)) return true;
  if (/^\p{Ll}/u.test(next)) return !endsSentence(line);
  if (!isCjk) return false;
  // A program that wraps only at spaces finds them, in Chinese, inside foreign names and asides.
  return /^\p{Ll}\p{Lu}$/u.test(line.slice(-1) + next.charAt(0)) || /[（《][^）》]*$/.test(line.slice(-40));
}

/** Learns from all the lines of a text how it was hard-wrapped, as by a PDF or an e-mail program. */
export function detectWrapping(lines: readonly string[]): Wrapping {
  const full = measureWidth(lines) * FULL_SHARE;
  const isSoftHyphen = judgeHyphens(lines);
  const isCjk = isMostlyCjk(lines);
  const needsSpace = judgeSpaces(lines);
  return {
    isWrap(line, next) {
      if (runsOn(line, next, isCjk)) return true;
      return line.length + 1 + (FIRST_WORD.exec(next)?.[0].length ?? 0) >= full;
    },
    join: (block) =>
      block
        .map((line, i) => {
          const next = block[i + 1];
          if (next === undefined) return line;
          if (isSoftHyphen(line, next)) return line.slice(0, -1);
          return needsSpace(line, next) ? `${line} ` : line;
        })
        .join('')
        .replace(STRAY_SPACE, ''),
  };
}
