import { SUMMARY_LIMITS } from '@/lib/summarizer/summary';
import { countWords } from '@/lib/text/count';
import type { Block } from './blocks';
import { isCreditOrCaption } from './furniture';
import { stripMarkup } from './markup';
import { endsSentence } from './punctuation';

const HEADLINE_WORDS = { min: 3, max: 20 };

/** In an article with sections, a first line this short may just head the first of them. */
const LONGEST_SECTION_HEADING_WORDS = 6;

const SECTION =
  /^(?:\d+(?:\.\d+)*\.? )?(?:abstract|introduction|background|overview|summary|contents)$|^early (?:life|years)\b/i;
const DATE =
  /^(?:\p{L}+,? ){0,2}\d{1,2}\S{0,2} (?:\p{L}+,? ){0,3}\d{4}\b|^\d{4}[-/年]\d{1,2}[-/月]\d{1,2}日?$/u;
const ADDRESS_OR_LEAD_IN = /@|:\/\/|[,:;，：]$|^\p{Ll}+ /u;

const isCreditOrDate = (text: string) => isCreditOrCaption(text) || DATE.test(text);

/** The first line, if it is marked as a heading, or stands apart from the body and reads as a headline. */
export function findHeadline(blocks: readonly Block[], body: readonly Block[]): string | null {
  const [first, second] = blocks;
  if (!first) return null;
  const text = stripMarkup(first.text);
  if (!text || text.length > SUMMARY_LIMITS.titleLength || SECTION.test(text)) return null;
  if (first.kind === 'heading') return text;

  if (first.kind !== 'text' || body.includes(first) || endsSentence(text)) return null;
  if (isCreditOrDate(text) || ADDRESS_OR_LEAD_IN.test(text)) return null;
  const words = countWords(text);
  if (words < HEADLINE_WORDS.min || words > HEADLINE_WORDS.max) return null;
  if (words > LONGEST_SECTION_HEADING_WORDS || (second && isCreditOrDate(second.text))) return text;

  const inBody = new Set(body);
  const isSectionHeading = (block: Block) =>
    block.kind === 'text' && !inBody.has(block) && !isCreditOrDate(block.text);
  return blocks.slice(1, -1).some(isSectionHeading) ? null : text;
}
