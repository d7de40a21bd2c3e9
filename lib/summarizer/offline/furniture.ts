import { countWords } from '@/lib/text/count';
import { type Block, totalLength } from './blocks';
import { stripMarkup } from './markup';
import { endsSentence } from './punctuation';

/** A longer paragraph is prose, however it begins or ends. */
const LONGEST_LABEL_WORDS = 30;
const LONGEST_CREDIT_CHARACTERS = 250;

const NAME = String.raw`(?: (?:\p{Lu}[\p{L}.'’-]*|and|und|et|y|de|van)){2,7}`;

const CREDITS_AND_CAPTIONS = [
  // `By Jane Moss, Staff Writer.` but not `By Monday Night, the river had risen.`
  new RegExp(String.raw`^(?:By|BY|Von|Par|Por)${NAME}(?:$| ?[|·–—]|,(?: [\p{Lu}\d]\S*){1,8}$)`, 'u'),
  /^By .{3,60}, [\p{L} ]{0,20}(?:writer|reporter|correspondent|editor)\.?$/u,
  /^(?:Written|Reporting|Edited|Photos?|Photograph|Illustration) by [^,]*(?:$|, \p{Lu})/u,
  /^(?:Published|Updated|Posted|Last updated)(?::|(?: on| at)? \S* ?\d[^\p{Ll}]*$)/u,
  /^(?:记者|作者|编辑|来源|[图圖]\d*)[：: ]/,
  /^[[(]?(?:photo(?:graph)?|foto|image|picture|pictured|caption|credit|source|bild|quelle|video|related) ?:/i,
  / (?:Image|Photo|Credit): [^:]{1,40}$/,
  /^(?:fig(?:ure)?|table|abb(?:ildung)?)\.? \d+(?:\.\d+)?(?:[.:] | [–—-])/i,
  /\((?:photo|image|credit|AP Photo)[^()]*\)\.?$|(?:getty images|file photo)\W{0,2}$/i,
  /^(?:(?:subscribe|sign up) (?:to|for|now|today)|click here|read (?:more|below)|share this|follow us|we use cookies)/i,
  /^(?:advertisement\W*$|copyright (?:©|\(c\)|\d)|©)|all rights reserved/i,
];

export function isCreditOrCaption(text: string): boolean {
  return CREDITS_AND_CAPTIONS.some((pattern) => pattern.test(text));
}

/** `4. Results.`, `METHODS AND DATA.` */
const NUMBERED_OR_SHOUTED = /^\d+(?:\.\d+)+\.? \p{Lu}[^.]{0,60}\.$|^[\p{Lu}\d .,&-]{1,60}$/u;

/** With this much prose, a text has no need of its other lines. */
const AMPLE_PROSE_CHARACTERS = 600;

const isLong = (text: string) => countWords(text.slice(0, AMPLE_PROSE_CHARACTERS)) > LONGEST_LABEL_WORDS;

/** Every word has a capital, but for the short ones that join the others. */
const isTitleCase = (text: string) =>
  /^\p{Lu}/u.test(text) && !/ \p{Ll}{5}/u.test(text) && / \p{Lu}.* \p{Lu}/u.test(text);

/** A numbered heading has a list marker too, but no other item beside it, or the capitals of a title. */
function isListEntry(text: string, neighbours: readonly (Block | undefined)[]): boolean {
  return neighbours.some((block) => block?.kind === 'item') && countWords(text) >= 5 && !isTitleCase(text);
}

function readsAsProse(block: Block, i: number, blocks: readonly Block[]): boolean {
  const text = stripMarkup(block.text);
  if (endsSentence(text)) return !NUMBERED_OR_SHOUTED.test(text) || countWords(text) > 6;
  const holdsSentence = text.length > 100 && /(?:\.(?<=\p{Ll}{3}\.) |。).{20}/u.test(text);
  if (holdsSentence || isLong(text)) return true;
  return block.kind === 'item' && isListEntry(text, [blocks[i - 1], blocks[i + 1]]);
}

/**
 * The blocks that are the article itself, without its headings, bylines, captions and tables.
 * Most of those give themselves away by not ending as a sentence does, which says nothing in a text that
 * is written without full stops.
 */
export function selectBody(blocks: readonly Block[]): Block[] {
  const candidates = blocks.filter((block) => {
    if (block.kind !== 'text' && block.kind !== 'item') return false;
    return block.text.length > LONGEST_CREDIT_CHARACTERS || !isCreditOrCaption(stripMarkup(block.text));
  });
  const prose = candidates.filter(readsAsProse);
  const isPunctuated = totalLength(prose) >= Math.min(totalLength(candidates) / 2, AMPLE_PROSE_CHARACTERS);
  return isPunctuated ? prose : candidates;
}
