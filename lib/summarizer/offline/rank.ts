import { leansOnContext } from './cues';
import type { Passage } from './passages';
import { hasUnpairedMark } from './punctuation';

export interface Ranked extends Passage {
  /** Its place among the passages, from 0. */
  position: number;
  /** What position, length and readability make of the weight of its terms. */
  prior: number;
}

export interface Ranking {
  passages: Ranked[];
  weights: ReadonlyMap<string, number>;
}

/** Keeps a term that occurs once from weighing nothing, as most do in a short article. */
const SMOOTHING = 0.25;
const TITLE_BOOST = 2;
const FLAW_PENALTY = 0.7;
const CLAUSE_PENALTY = 0.25;

/** What a term is still worth once a chosen passage has it. */
const REPEAT_DISCOUNT = 0.5;

/** A bullet reads best at this length. A shorter one gains nothing by it, and a longer one pays extra. */
const IDEAL_WORDS = { min: 10, max: 15 };

function priorOf({ text, words, isWhole, isAlone }: Passage, position: number): number {
  const mayBeCaption = isAlone && words < IDEAL_WORDS.min;
  const flaws = [mayBeCaption, hasUnpairedMark(text), leansOnContext(text)];
  const readability = FLAW_PENALTY ** flaws.filter(Boolean).length * (isWhole ? 1 : CLAUSE_PENALTY);
  const earliness = 1 / Math.sqrt(1 + position);
  const cost = Math.max(words, IDEAL_WORDS.min) * Math.max(1, words / IDEAL_WORDS.max);
  return (earliness * readability) / cost;
}

/** A term weighs more the more passages have it, and more again if the title does. */
export function rank(passages: readonly Passage[], titleTerms: readonly string[]): Ranking {
  const weights = new Map<string, number>();
  for (const { terms } of passages) {
    for (const term of terms) weights.set(term, (weights.get(term) ?? 0) + 1);
  }
  const inTitle = new Set(titleTerms);
  for (const [term, count] of weights) {
    weights.set(term, Math.log(count + SMOOTHING) * (inTitle.has(term) ? TITLE_BOOST : 1));
  }
  return {
    passages: passages.map((passage, position) => ({
      position,
      prior: priorOf(passage, position),
      // Last: keys that follow a spread give each object a shape of its own in V8, which slows every read of it.
      ...passage,
    })),
    weights,
  };
}

/** Narrows the passages that are left, given those already chosen. */
type Focus = (remaining: Ranked[], chosen: readonly Ranked[]) => Ranked[];

/** Takes the best passage `count` times, each time discounting what has been said. In article order. */
export function choose(ranking: Ranking, count: number, focus: Focus = (remaining) => remaining): Ranked[] {
  const weights = new Map(ranking.weights);
  const chosen: Ranked[] = [];
  // Scores only fall, so a passage whose last score cannot win needs no new one.
  const lastScores = new Map<Ranked, number>();

  while (chosen.length < count) {
    const remaining = ranking.passages.filter((passage) => !chosen.includes(passage));
    let best: { passage: Ranked; score: number } | undefined;
    for (const passage of focus(remaining, chosen)) {
      if (best && (lastScores.get(passage) ?? Infinity) <= best.score) continue;
      const score = passage.prior * passage.terms.reduce((sum, term) => sum + (weights.get(term) ?? 0), 0);
      lastScores.set(passage, score);
      if (!best || score > best.score) best = { passage, score };
    }
    if (!best) break;
    chosen.push(best.passage);
    for (const term of best.passage.terms) weights.set(term, (weights.get(term) ?? 0) * REPEAT_DISCOUNT);
  }
  return chosen.sort((a, b) => a.position - b.position);
}
