import { countWords } from '@/lib/text/count';
import { UNSPACED } from '@/lib/text/scripts';
import { findAll } from './find-all';
import { type Language, wordSegmenter } from './language';
import { CERTAIN_STOPS, findEnclosures } from './punctuation';

const MIN_CLAUSE_WORDS = 4;

const CONJUNCTIONS =
  `and but yet because although though while whereas which who when where after before unless
  so und aber weil während obwohl et mais car qui y pero porque aunque e ma mas и но لكن ثم`.split(/\s+/);

const CONJUNCTION = `(?:${CONJUNCTIONS.join('|')}) `;

/** Where a sentence may be cut, best first. Each pattern matches up to the start of the second part. */
const CUTS = [
  { strength: 5, pattern: new RegExp(String.raw`[;:!?] |\.(?<=\p{Ll}{4}\.) |[；：${CERTAIN_STOPS}]`, 'gu') },
  { strength: 4, pattern: new RegExp(`, (?=${CONJUNCTION})| [-–—] |—`, 'gu') },
  { strength: 3, pattern: new RegExp(`[,،] |，| (?=${CONJUNCTION})`, 'gi') },
  { strength: 3, pattern: /.(?=但是|因为|所以|而且|然而|しかし)/g },
  { strength: 2.5, pattern: new RegExp(`、| (?=[${UNSPACED}])(?<=[${UNSPACED}] )`, 'gu') },
];

const UNSPACED_LETTER = new RegExp(`[${UNSPACED}]`, 'u');

interface Cut {
  index: number;
  strength: number;
}

function* punctuationCuts(text: string): Generator<Cut> {
  const isEnclosed = findEnclosures(text);
  for (const { strength, pattern } of CUTS) {
    for (const match of findAll(pattern, text)) {
      const index = match.index + match[0].length;
      yield { index, strength: isEnclosed(index) ? strength - 2 : strength };
    }
  }
}

/** With no punctuation to go by, a phrase most likely ends on a content word, before a function word. */
function* wordCuts(text: string, { stopWords }: Language): Generator<Cut> {
  let afterStopWord = false;
  for (const { 0: word, index } of findAll(/\S+/g, text)) {
    const isStopWord = stopWords.has(word.toLowerCase());
    yield { index, strength: afterStopWord || word === 'of' ? 0 : isStopWord ? 1.5 : 0.5 };
    afterStopWord = isStopWord;
  }
  const middle = text.length >> 1;
  if (UNSPACED_LETTER.test(text.slice(middle, middle + 2))) {
    yield { index: wordSegmenter.segment(text).containing(middle)?.index ?? 0, strength: 0 };
  }
}

/** The best place to cut `text` in two: a strong break, near the middle, that leaves two real parts. */
function findCut(text: string, language: Language): Cut | undefined {
  const merit = ({ index, strength }: Cut) => strength - 5 * Math.abs(index / text.length - 0.5);
  const isReal = (part: string) => countWords(part) >= MIN_CLAUSE_WORDS;
  return [...punctuationCuts(text), ...wordCuts(text, language)]
    .sort((a, b) => merit(b) - merit(a))
    .find(({ index }) => isReal(text.slice(0, index)) && isReal(text.slice(index)));
}

function tidy(clause: string): string {
  return clause.replace(/[,;:،，；：、–—\- ]{1,4}$/u, '').trim();
}

/** The two halves of a sentence and how natural the cut is, or null if it is too short to cut. */
export function halve(sentence: string, language: Language): { parts: string[]; strength: number } | null {
  const cut = findCut(sentence, language);
  if (!cut) return null;
  return {
    parts: [sentence.slice(0, cut.index), sentence.slice(cut.index)].map(tidy),
    strength: cut.strength,
  };
}

/** Cuts a sentence into clauses of at most `limit` characters. A stretch with no words to cut at is dropped. */
export function cutToLength(sentence: string, limit: number, language: Language): string[] {
  const clauses: string[] = [];
  let start = 0;
  while (sentence.length - start > limit) {
    const cut = findCut(sentence.slice(start, start + limit), language);
    if (cut) {
      clauses.push(tidy(sentence.slice(start, start + cut.index)));
      start += cut.index;
    } else {
      const space = sentence.indexOf(' ', start + limit);
      if (space < 0) return clauses;
      start = space + 1;
    }
  }
  return [...clauses, sentence.slice(start)];
}
