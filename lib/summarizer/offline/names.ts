import { findAll } from './find-all';
import type { Language } from './language';
import type { Passage } from './passages';

const NAME_PART = String.raw`(?:(?:\p{Lu}\.)+|(?:St|Mt)\.|\p{Lu}[\p{Ll}\p{Lu}\p{M}\d]*(?:[-&'’](?!s\b)[\p{Ll}\p{Lu}]+)*)`;
const LINK = '(?: (?:of(?: the)?|de|del|da|do|van|bin|&))? (?:al-)?';
const CAPITALIZED = String.raw`(?<![\p{Ll}\p{Lu}\d°-])${NAME_PART}(?:${LINK}${NAME_PART}){0,6}`;

/** Chinese brackets the titles of works; Japanese spells foreign names in katakana. */
const NAME = new RegExp(
  String.raw`${CAPITALIZED}|(?<=《)[^《》]{2,30}(?=》)|[\p{sc=Katakana}][\p{sc=Katakana}ー・]{2,}`,
  'gu',
);

const NOT_A_NAME = new RegExp(
  `^(?:(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|Jan(?:uary?)?|Feb(?:ruary?)?|March|April|May|June|July|August|` +
    `Sept(?:ember)?|O[ck]t(?:ober)?|Nov(?:ember)?|De[cz](?:ember)?|März|Mai|Ju[nl]i|Mrs?|Ms|Dr|Prof|.*['’](?:ve|re|ll|d|m|t)|.)$`,
);

/** German capitalizes every noun; it is an article or an inflected adjective that tells one from a name. */
const GERMAN_NOUN_CONTEXT = /(?:e[mnrs]?|\b(?:das|ein|[aiv]o?m|zu[mr]|als|\d+\.?)) $/i;

interface Mention {
  name: string;
  /** False where grammar alone would explain the capital. */
  isCertain: boolean;
}

interface Tally {
  name: string;
  /** Its place by first mention. */
  order: number;
  mentions: number;
  certain: number;
}

function* findMentions(sentence: string, { code, stopWords }: Language): Generator<Mention> {
  for (const match of findAll(NAME, sentence)) {
    const words = match[0].split(' ');
    const before = sentence.slice(Math.max(0, match.index - 8), match.index);
    const opensSentence = /^\P{L}*$|[.!?:] $|["“„]$/u.test(before);
    const isFunctionWord = (word: string) => !/^\p{Lu}{2,}$/u.test(word) && stopWords.has(word.toLowerCase());
    const start = words.findIndex((word) => !isFunctionWord(word) && !NOT_A_NAME.test(word));
    const name = words.slice(start).join(' ');
    if (start < 0 || /^.\.(?: \S+)?$/.test(name)) continue;

    const isGermanNoun = code === 'deu' && (start > 0 || GERMAN_NOUN_CONTEXT.test(before));
    const isLoneOpener = opensSentence && words.length === 1 && /\p{Ll}/u.test(name);
    yield { name, isCertain: !isGermanNoun && !isLoneOpener };
  }
}

/** Capitals mark nothing in a sentence that has only capitals. */
function mayHoldNames({ text }: Passage): boolean {
  return /[《ァ-ヺ]/.test(text) || (text !== text.toLowerCase() && /[\p{Ll}\p{Lo}]/u.test(text));
}

function isGermanName({ name, mentions, certain }: Tally): boolean {
  if (/^\p{Lu}{2}/u.test(name)) return true;
  return certain > mentions / 2 && (mentions > 1 || name.includes(' '));
}

/** The names in the article, most mentioned first, each in its fullest form. */
export function findNames(passages: readonly Passage[], language: Language): string[] {
  const tallies = new Map<string, Tally>();
  for (const { text } of passages.filter(mayHoldNames)) {
    for (const { name, isCertain } of findMentions(text, language)) {
      const tally = tallies.get(name) ?? { name, order: tallies.size, mentions: 0, certain: 0 };
      tally.mentions++;
      if (isCertain) tally.certain++;
      tallies.set(name, tally);
    }
  }

  const names = [...tallies.values()];
  // `Moss` counts towards the first full name that ends in it, `Jane Moss`.
  const fullNames = new Map(
    names
      .filter(({ name, certain }) => certain > 0 && /^\p{Lu}\S*(?: \p{Lu}\S*){1,2}$/u.test(name))
      .toReversed()
      .map((tally) => [tally.name.split(' ').at(-1), tally]),
  );
  const kept = names.filter((tally) => {
    const fullName = fullNames.get(tally.name);
    if (fullName && fullName.order < tally.order) {
      fullName.mentions += tally.mentions;
      return false;
    }
    return language.code === 'deu' ? isGermanName(tally) : tally.certain > 0;
  });

  const weight = ({ name, mentions }: Tally) => mentions + (name.includes(' ') ? 0.5 : 0);
  return kept.sort((a, b) => weight(b) - weight(a)).map(({ name }) => name);
}
