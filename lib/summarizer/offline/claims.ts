import { SUMMARY_LIMITS, type Summary } from '@/lib/summarizer/summary';
import { findQuotation } from '@/lib/text/find-quotation';
import { hasFigure, isAttributed, isDoubted } from './cues';
import { isStatement } from './punctuation';
import { choose, type Ranked, type Ranking } from './rank';

const MAX_CLAIMS = 5;
const MIN_CLAIM_WORDS = 6;

/** A statement that a reader could check: it gives a figure or names its source. Doubted ones are caveats. */
function isClaim({ text, words, standsAlone }: Ranked): boolean {
  if (!standsAlone || words < MIN_CLAIM_WORDS) return false;
  if (!hasFigure(text) && !isAttributed(text)) return false;
  return isStatement(text) && !isDoubted(text);
}

/** The sentence as it can be found in the article: with its line breaks, if one of them fell inside a word. */
function quote(sentence: string, article: string): string | undefined {
  if (sentence.length > SUMMARY_LIMITS.supportLength) return undefined;
  if (findQuotation(article, sentence)) return sentence;
  const characters = Array.from(
    sentence.replaceAll(' ', ''),
    (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`,
  );
  const broken = new RegExp(characters.join('\\s?'), 'u').exec(article)?.[0];
  return broken && findQuotation(article, broken) ? broken : undefined;
}

/** The main claim, and then only those that tell the reader more than the bullets did. */
export function findClaims(ranking: Ranking, bullets: readonly string[], article: string): Summary['claims'] {
  const isNew = ({ text }: Ranked) => !bullets.some((bullet) => text.includes(bullet));
  const passages = ranking.passages.filter(isClaim);
  const claims = choose({ ...ranking, passages }, MAX_CLAIMS, (remaining, chosen) =>
    chosen.length === 0 ? remaining : remaining.filter(isNew),
  );
  return claims.flatMap(({ text, source }) => {
    // Where markup was taken out of the claim, only its source is a true quotation.
    const support = quote(source.includes(text) ? text : source, article);
    return support && support.length <= SUMMARY_LIMITS.supportLength ? { claim: text, support } : [];
  });
}
