import type { Language } from './language';
import { findMentions } from './mentions';
import type { Passage } from './passages';

interface Tally {
  name: string;
  /** Its place by first mention. */
  order: number;
  mentions: number;
  certain: number;
  asSubject: number;
  asOpener: number;
}

/** The endings of English plurals, participles, adverbs and abstract nouns. */
const ORDINARY_ENDING = /(?:[^s]s|ed|ing|ly|tion|ment|ness|ity|ance|ence|al|ive)$/;

/** `Residents of Skerrow Island`, at the start of a sentence. */
const PEOPLE_OF = /^\p{Lu}\p{Ll}+[^sui]s of (?:the )?/u;

/** A word that is also written in lower case is a name only if it has a capital this many times as often. */
const CAPITALS_PER_LOWER_CASE = 3;

/** Capitals mark nothing in a sentence that has only capitals. */
function mayHoldNames({ text }: Passage): boolean {
  return /[《ァ-ヺ]/.test(text) || (text !== text.toLowerCase() && /[\p{Ll}\p{Lo}]/u.test(text));
}

function tallyMentions(passages: readonly Passage[], language: Language): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const { text } of passages.filter(mayHoldNames)) {
    for (const { name, evidence, opensSentence } of findMentions(text, language)) {
      const order = tallies.size;
      const tally = tallies.get(name) ?? { name, order, mentions: 0, certain: 0, asSubject: 0, asOpener: 0 };
      tally.mentions++;
      if (evidence === 'certain') tally.certain++;
      if (evidence === 'subject') tally.asSubject++;
      if (opensSentence) tally.asOpener++;
      tallies.set(name, tally);
    }
  }
  return [...tallies.values()];
}

/** `Moss` counts towards the first full name that ends in it, `Jane Moss`. */
function mergeSurnames(names: readonly Tally[]): Tally[] {
  const fullNames = new Map(
    names
      .filter(({ name, certain }) => certain > 0 && /^\p{Lu}\S*(?: \p{Lu}\S*){1,2}$/u.test(name))
      .toReversed()
      .map((tally) => [tally.name.split(' ').at(-1), tally]),
  );
  return names.filter((tally) => {
    const fullName = fullNames.get(tally.name);
    if (!fullName || fullName.order > tally.order) return true;
    fullName.mentions += tally.mentions;
    return false;
  });
}

function isGermanName({ name, mentions, certain }: Tally): boolean {
  if (/^\p{Lu}{2}/u.test(name)) return true;
  return certain > mentions / 2 && (mentions > 1 || name.includes(' '));
}

/** A word that only opens sentences is taken for a name if it keeps being their subject, or the title's. */
function isRecurringSubject(
  { name, mentions, asSubject }: Tally,
  title: string,
  language: Language,
): boolean {
  if (asSubject <= mentions / 2 || ORDINARY_ENDING.test(name)) return false;
  // Many languages can open a sentence with its verb.
  return title.split(/[ ,:'’]/).includes(name) || (language.code === 'eng' && asSubject > 1);
}

/** The article is its own dictionary: `Poet` is no name where it also says `poet`. */
function isOrdinaryWord({ name, certain }: Tally, article: string): boolean {
  if (!/^\p{Lu}\p{Ll}+$/u.test(name)) return false;
  // Not the `norwick` of `norwick.org`.
  const uses = article.match(new RegExp(` ${name.toLowerCase()}s?(?=[,;:.!?]?(?: |$))`, 'g'))?.length ?? 0;
  return uses > 0 && certain <= uses * CAPITALS_PER_LOWER_CASE;
}

/** The names in the article, most mentioned first, each in its fullest form. Lazy, as few are wanted. */
export function* findNames(
  passages: readonly Passage[],
  title: string,
  language: Language,
): Generator<string> {
  const tallies = tallyMentions(passages, language);
  const isName = (tally: Tally) =>
    language.code === 'deu'
      ? isGermanName(tally)
      : tally.certain > 0 || isRecurringSubject(tally, title, language);
  // Each form is judged on its own mentions, before those of its surname are added.
  const accepted = new Set(tallies.filter(isName));
  const names = mergeSurnames(tallies).filter((tally) => accepted.has(tally));
  const article = passages.map(({ text }) => text).join(' ');
  const weight = ({ name, mentions }: Tally) => mentions + (name.includes(' ') ? 0.5 : 0);

  for (const tally of names.sort((a, b) => weight(b) - weight(a))) {
    if (isOrdinaryWord(tally, article)) continue;
    const opensOnce = tally.mentions === 1 && tally.asOpener === 1;
    yield opensOnce ? tally.name.replace(PEOPLE_OF, '') : tally.name;
  }
}
