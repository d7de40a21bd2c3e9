import { blankUnspaced, HAN, SOUTHEAST_ASIAN } from '@/lib/text/scripts';
import type { Language } from './language';

/** Hiragana is left out: it mostly spells grammar. */
const IDEOGRAPHIC_RUN = new RegExp(String.raw`[${HAN}\p{sc=Katakana}ー]+`, 'gu');
const SOUTHEAST_ASIAN_RUN = new RegExp(`[${SOUTHEAST_ASIAN}]+`, 'gu');
const WORD = /[\p{L}\p{M}\p{N}]{2,}/gu;

/** A prefix is a crude stem, but it needs no knowledge of the language. */
const STEM_LENGTH = 6;

function stem(word: string): string {
  const singular = word.length > 3 && word.endsWith('s') ? word.slice(0, -1) : word;
  return singular.slice(0, STEM_LENGTH);
}

/** The distinct content-bearing units of a text: word stems, or short slices where there are no spaces. */
export function extractTerms(text: string, { stopWords }: Language): string[] {
  const terms = new Set<string>();
  const spaced = blankUnspaced(text);
  for (const word of spaced.toLowerCase().match(WORD) ?? []) {
    if (!stopWords.has(word)) terms.add(stem(word));
  }
  if (spaced === text) return [...terms];

  for (const run of text.match(IDEOGRAPHIC_RUN) ?? []) {
    let previous = '';
    for (const character of run) {
      const current = stopWords.has(character) ? '' : character;
      if (previous && current) terms.add(previous + current);
      previous = current;
    }
  }
  for (const run of text.match(SOUTHEAST_ASIAN_RUN) ?? []) {
    for (let i = 0; i + 4 <= run.length; i++) terms.add(run.slice(i, i + 4));
  }
  return [...terms];
}

/** Equal for texts that differ only in case, punctuation or white space. */
export function fingerprint(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '');
}

/** The first of each group of items that say the same. */
export function distinct<T extends { text: string }>(items: readonly T[]): T[] {
  const seen = new Set<string>();
  return items.filter(({ text }) => {
    const key = fingerprint(text);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}
