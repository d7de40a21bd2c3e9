import { type Language, wordSegmenter } from './language';
import type { Passage } from './passages';

const MAX_PHRASES = 4;
const MIN_USES = 3;

/** The dictionary does not know foreign names, and returns them a character at a time. */
const MAX_SEGMENTS = 6;

/** Looking further costs time and finds little: an article names its subject early. */
const SAMPLE = { bullets: 400, article: 5000 };

/** Kana is left out: katakana is read as names already, and hiragana mostly spells grammar. */
const CASELESS = /^(?:[^\P{Lo}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{M}· ])+$/u;
const LONG_ENOUGH = /^\p{sc=Han}{2}|^\P{M}\p{M}*(?:\P{M}\p{M}*){3}/u;

/** Where no capital marks a name, the nearest thing is a phrase of the bullets that the article keeps using. */
export function findKeyPhrases(
  sentences: readonly Passage[],
  bullets: readonly string[],
  { stopWords }: Language,
): string[] {
  const sample = bullets.join('\n').slice(0, SAMPLE.bullets);
  if (!/\p{Lo}/u.test(sample)) return [];

  const article = sentences
    .map(({ text }) => text)
    .join('\n')
    .slice(0, SAMPLE.article);
  const segments = Array.from(wordSegmenter.segment(sample), ({ segment }) => segment);
  const weights = new Map<string, number>();

  for (let start = 0; start < segments.length; start++) {
    let phrase = '';
    for (const segment of segments.slice(start, start + MAX_SEGMENTS)) {
      phrase += segment;
      if (!CASELESS.test(segment) || stopWords.has(segment) || /^[ ·]/.test(phrase)) break;
      if (weights.has(phrase) || /[ ·]$/.test(phrase) || !LONG_ENOUGH.test(phrase)) continue;
      if ([...phrase].every((character) => stopWords.has(character))) continue;
      const uses = article.split(phrase).length - 1;
      if (uses < MIN_USES) break;
      weights.set(phrase, uses * phrase.length);
    }
  }

  const phrases: string[] = [];
  for (const [phrase] of [...weights].sort((a, b) => b[1] - a[1])) {
    if (!phrases.some((earlier) => earlier.includes(phrase) || phrase.includes(earlier)))
      phrases.push(phrase);
  }
  return phrases.slice(0, MAX_PHRASES);
}
