import type { Article, BulletRange, Summary } from '@/lib/summarizer/summary';
import { readBlocks } from './blocks';
import { chooseBullets } from './bullets';
import { findCaveats } from './caveats';
import { findClaims } from './claims';
import { findEntities } from './entities';
import { selectBody } from './furniture';
import { detectLanguage } from './language';
import { divideUntil, readPassages } from './passages';
import { rank } from './rank';
import { extractTerms } from './terms';
import { findHeadline } from './title';

/**
 * Summarizes normalized text in its own sentences, with no model. Returns fewer than `bullets.min` bullets
 * when the text does not hold that many distinct statements.
 */
export function summarizeOffline(article: Article, bullets: BulletRange): Summary {
  const blocks = readBlocks(article.text);
  const body = selectBody(blocks);
  const title = article.title ?? findHeadline(blocks, body);
  const language = detectLanguage(body.map(({ text }) => text).join(' '));

  const titleTerms = extractTerms(title ?? '', language);
  const sentences = readPassages(body, language);
  const ranking = rank(sentences, titleTerms);
  // Only bullets have a minimum, so only they ever resort to clauses.
  const clauses = divideUntil(bullets.min, sentences, language);
  const chosen = chooseBullets(clauses === sentences ? ranking : rank(clauses, titleTerms), bullets);

  return {
    title,
    summary_bullets: chosen,
    key_entities: findEntities(sentences, { title, bullets: chosen }, language),
    claims: findClaims(ranking, chosen, article.text),
    caveats: findCaveats(blocks, body, ranking),
  };
}
