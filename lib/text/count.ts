import { blankUnspaced, HAN, KANA, SOUTHEAST_ASIAN } from './scripts';

/** Length in Unicode code points, which is how JSON Schema counts too. */
export function countCharacters(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0);
}

const WORD_LENGTHS = [
  { run: new RegExp(`[${HAN}]+`, 'gu'), characters: 1.5 },
  { run: new RegExp(`[${KANA}]+`, 'gu'), characters: 2 },
  { run: new RegExp(`[${SOUTHEAST_ASIAN}]+`, 'gu'), characters: 4 },
];

/** `don't`, `well-known`, `U.S.` and `1,200.50` are one word each. */
const WORD = /[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|\u200c|\u200d|['’.-](?=[\p{L}\p{N}])|(?<=\d)[,:](?=\d))*/gu;

/**
 * Exact where words are set apart by spaces, and estimated from typical word length where they are not.
 * `Intl.Segmenter` is too slow for each keystroke, and its dictionaries differ between browser and server.
 */
export function countWords(text: string): number {
  const spaced = blankUnspaced(text);
  const words = spaced.match(WORD)?.length ?? 0;
  if (spaced === text) return words;

  let estimate = 0;
  for (const { run, characters } of WORD_LENGTHS) {
    estimate += countCharacters(text.match(run)?.join('') ?? '') / characters;
  }
  return words + Math.ceil(estimate);
}
