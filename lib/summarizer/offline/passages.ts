import { SUMMARY_LIMITS } from '@/lib/summarizer/summary';
import { countWords } from '@/lib/text/count';
import type { Block } from './blocks';
import { cutToLength, halve } from './clauses';
import type { Language } from './language';
import { stripMarkup } from './markup';
import { endsSentence } from './punctuation';
import { splitSentences } from './sentences';
import { standsAlone } from './standalone';
import { distinct, extractTerms } from './terms';

/** A sentence or clause that could be shown. */
export interface Passage {
  text: string;
  /** The whole sentence as the article has it, markup included. */
  source: string;
  words: number;
  terms: string[];
  /** Whether its sentence is a paragraph by itself. */
  isAlone: boolean;
  /** False for a clause, and for a sentence with no end. */
  isWhole: boolean;
  /** False for a question, a listing or a fragment, which is shown only if there is nothing else. */
  standsAlone: boolean;
}

const MIN_PASSAGE_WORDS = 3;

/** A text that says less than this, once its repeats are gone, could only be cut into padding. */
const MIN_SUBSTANCE = { words: 30, terms: 10 };

type Origin = Pick<Passage, 'source' | 'isAlone' | 'isWhole' | 'standsAlone'>;

function toPassages(parts: readonly string[], origin: Origin, language: Language): Passage[] {
  return parts.map((text) => ({
    text,
    source: origin.source,
    words: countWords(text),
    terms: extractTerms(text, language),
    isAlone: origin.isAlone,
    isWhole: origin.isWhole && parts.length === 1,
    standsAlone: origin.standsAlone,
  }));
}

/** The distinct sentences of the body, in order, each short enough to be a bullet. */
export function readPassages(body: readonly Block[], language: Language): Passage[] {
  const paragraphs = [...new Set(body.map(({ text }) => text))];
  const passages = paragraphs.flatMap((paragraph) =>
    splitSentences(paragraph, language).flatMap((source, _, { length }) => {
      const text = stripMarkup(source);
      const origin = {
        source,
        isAlone: length === 1,
        isWhole: endsSentence(text),
        standsAlone: standsAlone(text, paragraph),
      };
      return toPassages(cutToLength(text, SUMMARY_LIMITS.bulletLength, language), origin, language);
    }),
  );
  return distinct(passages).filter(({ words, terms }) => words >= MIN_PASSAGE_WORDS && terms.length > 0);
}

function hasSubstance(passages: readonly Passage[]): boolean {
  const words = passages.reduce((sum, passage) => sum + passage.words, 0);
  const terms = new Set(passages.flatMap((passage) => passage.terms));
  return words >= MIN_SUBSTANCE.words && terms.size >= MIN_SUBSTANCE.terms;
}

/** Cuts sentences into clauses, long ones with natural breaks first, until there are `count` passages. */
export function divideUntil(count: number, passages: Passage[], language: Language): Passage[] {
  if (passages.length >= count || !hasSubstance(passages)) return passages;

  const options = passages.flatMap((passage, i) => {
    const halves = halve(passage.text, language);
    if (!halves) return [];
    const divided = distinct(passages.toSpliced(i, 1, ...toPassages(halves.parts, passage, language)));
    return divided.length > passages.length ? { divided, merit: passage.words * (1 + halves.strength) } : [];
  });
  const [best] = options.sort((a, b) => b.merit - a.merit);
  return best ? divideUntil(count, best.divided, language) : passages;
}
