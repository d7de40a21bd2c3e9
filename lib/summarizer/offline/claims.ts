import { SUMMARY_LIMITS, type Summary } from '@/lib/summarizer/summary';
import { findQuotation } from '@/lib/text/find-quotation';
import { isAttributed, isDoubted } from './cues';
import { isStatement } from './punctuation';
import { choose, type Ranked, type Ranking } from './rank';

const MAX_CLAIMS = 5;
const MIN_CLAIM_WORDS = 6;

/** A statement that a reader could check: it gives a figure or names its source. Doubted ones are caveats. */
function isClaim({ text, words }: Ranked): boolean {
  if (words < MIN_CLAIM_WORDS) return false;
  if (!/\p{Nd}/u.test(text) && !isAttributed(text)) return false;
  return isStatement(text) && !isDoubted(text);
}

export function findClaims(ranking: Ranking, article: string): Summary['claims'] {
  const claims = choose({ ...ranking, passages: ranking.passages.filter(isClaim) }, MAX_CLAIMS);
  return claims.flatMap(({ text, source }) => {
    // Where markup was taken out of the claim, only its source is a true quotation.
    const support = source.includes(text) ? text : source;
    const isUsable = support.length <= SUMMARY_LIMITS.supportLength && findQuotation(article, support);
    return isUsable ? { claim: text, support } : [];
  });
}
