import { countWords } from '@/lib/text/count';
import { type Block, totalLength } from './blocks';
import { isDoubted } from './cues';
import { stripMarkup } from './markup';
import { endsSentence, isStatement } from './punctuation';
import { choose, type Ranking } from './rank';

const MAX_DOUBTS = 3;
const QUOTED_ENDING_CHARACTERS = 60;

function isMostlyNotProse(blocks: readonly Block[], body: readonly Block[]): boolean {
  const prose = body.filter(({ text }) => (text.match(/[\d{}<>=|;/_]/g)?.length ?? 0) < text.length / 5);
  return totalLength(prose) < totalLength(blocks) / 2;
}

/** The last words of a text that otherwise ends its sentences, if they stop short. */
function findAbruptEnding(blocks: readonly Block[], body: readonly Block[], ranking: Ranking): string | null {
  const last = blocks.at(-1);
  const sentences = ranking.passages.filter(({ isWhole }) => isWhole);
  if (last?.kind !== 'text' || sentences.length < ranking.passages.length / 2) return null;

  const text = stripMarkup(last.text);
  if (endsSentence(text) && !/(?:…|\.{3})$/.test(text)) return null;
  // A short last line is more often a credit or a link than half a sentence.
  const isLastOfBody = last === body.at(-1) || (countWords(text) >= 8 && /(?: \p{Ll}+){3},?$/u.test(text));
  if (!isLastOfBody) return null;
  if (text.length <= QUOTED_ENDING_CHARACTERS) return text;
  return `…${text.slice(-QUOTED_ENDING_CHARACTERS).replace(/^\S{0,20} |^\p{Cs}/u, '')}`;
}

/** Faults of the text as a whole, then the article's own words of doubt. Often there are none. */
export function findCaveats(blocks: readonly Block[], body: readonly Block[], ranking: Ranking): string[] {
  const caveats: string[] = [];
  if (isMostlyNotProse(blocks, body)) {
    caveats.push('Most of the text is lists, tables or code, so the bullets may miss its point.');
  }
  const ending = findAbruptEnding(blocks, body, ranking);
  if (ending) caveats.push(`The text seems to be cut off. It ends: “${ending}”`);

  const doubted = ranking.passages.filter(({ text }) => isDoubted(text) && isStatement(text));
  return [...caveats, ...choose({ ...ranking, passages: doubted }, MAX_DOUBTS).map(({ text }) => text)];
}
