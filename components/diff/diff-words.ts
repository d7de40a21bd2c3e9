import { SPACED_LETTER, UNSPACED } from '@/lib/text/scripts';
import { align } from './align';

export interface Piece {
  same: boolean;
  before: string;
  after: string;
}

const EMOJI = String.raw`\p{RI}{2}|\p{ExtPict}(?:\p{M}|\p{EMod}|\u200d\p{ExtPict})*`;
const tokenPattern = (unspaced: string) =>
  new RegExp(String.raw`(${unspaced})|(?:\w|${SPACED_LETTER})+|${EMOJI}|[^]`, 'gu');
const PHRASES = tokenPattern(`[${UNSPACED}]{1,500}`);
const CHARACTERS = tokenPattern(String.raw`[${UNSPACED}]\p{M}*`);
const SENTENCE_END = /(?<=[\n.!?。！？])/;

/** Finding words with a dictionary is slow. In longer blocks, Chinese, Japanese and Thai go by character. */
const DICTIONARY_LIMIT = 20_000;
const dictionary = new Intl.Segmenter('en', { granularity: 'word' });

function wordsOf(text: string, useDictionary: boolean): string[] {
  if (!useDictionary) return text.match(CHARACTERS) ?? [];
  return [...text.matchAll(PHRASES)].flatMap(([token, phrase]) =>
    phrase ? Array.from(dictionary.segment(phrase), ({ segment }) => segment) : token,
  );
}

/** Two changes with only a space between them read better as one. */
function joinNeighbours(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const [index, piece] of pieces.entries()) {
    const last = joined.at(-1);
    const isGap = piece.before === ' ' && index < pieces.length - 1;
    if (last && !last.same && (!piece.same || isGap)) {
      last.before += piece.before;
      last.after += piece.after;
    } else joined.push(piece);
  }
  return joined.flatMap(releaseLastSpace);
}

function releaseLastSpace(piece: Piece): Piece[] {
  const { same, before, after } = piece;
  if (same || !before.endsWith(' ') || !after.endsWith(' ')) return [piece];
  return [
    { same, before: before.slice(0, -1), after: after.slice(0, -1) },
    { same: true, before: ' ', after: ' ' },
  ];
}

function alignWords(before: string, after: string, deadline: number, useDictionary: boolean): Piece[] | null {
  if (Date.now() > deadline) return null;
  const runs = align(wordsOf(before, useDictionary), wordsOf(after, useDictionary), deadline);
  if (!runs) return null;
  return joinNeighbours(
    runs.map((run) => ({ ...run, before: run.before.join(''), after: run.after.join('') })),
  );
}

/** The words that differ between two blocks of text, or null when they are too many to find in time. */
export function diffWords(before: string, after: string, deadline: number): Piece[] | null {
  const useDictionary = before.length + after.length <= DICTIONARY_LIMIT;
  const pieces = alignWords(before, after, deadline, useDictionary);
  if (pieces) return pieces;

  // A replacement throughout a long text makes too many edits for one search, but leaves the sentences in step.
  const olds = before.split(SENTENCE_END);
  const news = after.split(SENTENCE_END);
  if (olds.length !== news.length || olds.length === 1) return null;
  const sentences = olds.map((old, index) => alignWords(old, news[index] ?? '', deadline, useDictionary));
  return sentences.every((sentence) => sentence !== null) ? sentences.flat() : null;
}
