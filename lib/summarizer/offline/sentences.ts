import { SOUTHEAST_ASIAN, UNSPACED } from '@/lib/text/scripts';
import { isFullStop } from './abbreviations';
import { findAll } from './find-all';
import type { Language } from './language';
import { CERTAIN_STOPS, CITATION, CLOSERS, findEnclosures, SPACED_STOPS } from './punctuation';

/** Each look-behind follows the mark that it qualifies, so that it is not tried at every character. */
const BOUNDARY = new RegExp(
  [
    `(?<stop>[${SPACED_STOPS}](?<![${SPACED_STOPS}]{2})[${SPACED_STOPS}]*)(?: »(?= ))?[${CLOSERS}]*(?: ?${CITATION})* `,
    `(?:[${CERTAIN_STOPS}]|[!?](?<=[${UNSPACED}].))+[”’」』）)*]*(?:${CITATION})* ?`,
    // Arabic is often typed with no space after the stop.
    String.raw`\.(?<=[ء-ي]{3}\.)(?=[ء-ي]{2})`,
    `(?<phrase> (?<=[${SOUTHEAST_ASIAN}] )(?=[${SOUTHEAST_ASIAN}])(?!ๆ|และ|หรือ|ซึ่ง|เพื่อ|โดย|ว่า|ที่))`,
  ].join('|'),
  'gu',
);

/** Thai and Lao put a space after a sentence, but also after a name or a phrase. */
const SHORTEST_UNMARKED_SENTENCE = 50;

/** Enough text on each side of a full stop to hold a word. */
const CONTEXT = 24;

/** `Viva! (1965), and`: an aside that the sentence goes on after. */
const CONTINUING_ASIDE = /^\([^()]{3,}\)(?:,| \p{Ll})/u;

const startsLowerCase = (text: string) => /^[.\s]*\p{Ll}+(?![\p{L}])/u.test(text);

/** Splits one unwrapped paragraph. A short quotation or aside stays whole, whatever stops it holds. */
export function splitSentences(paragraph: string, language: Language): string[] {
  const isEnclosed = findEnclosures(paragraph);
  const sentences: string[] = [];
  let start = 0;

  for (const { 0: boundary, index, groups } of findAll(BOUNDARY, paragraph)) {
    const end = index + boundary.length;
    if (isEnclosed(end)) continue;
    if (groups?.phrase && index - start < SHORTEST_UNMARKED_SENTENCE) continue;
    if (groups?.stop) {
      const before = paragraph.slice(Math.max(start, index - CONTEXT), index);
      const after = paragraph.slice(end, end + CONTEXT);
      if (CONTINUING_ASIDE.test(paragraph.slice(end, end + 2 * CONTEXT))) continue;
      // A writer who begins one sentence in lower case may begin the next one so too.
      if (startsLowerCase(after) && !startsLowerCase(paragraph.slice(start, start + CONTEXT))) continue;
      if (groups.stop === '.' && boundary[1] === ' ' && !isFullStop(before, after, language)) continue;
    }
    sentences.push(paragraph.slice(start, end).trim());
    start = end;
  }
  if (start < paragraph.length) sentences.push(paragraph.slice(start));
  return sentences;
}
