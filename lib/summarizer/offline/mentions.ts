import { findAll } from './find-all';
import type { Language } from './language';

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

/** Greetings and sentence adverbs that the stop words lack. They stand before a name without being part of it. */
const LEAD_IN = new RegExp(
  `^(?:Hey|Hi|Hello|Dear|Thanks?|Oh|Yes|Yeah|Yep|Okay|Please|Let|Maybe|Perhaps|Often|Thus|Hence|Therefore|Unlike|` +
    String.raw`Today|Last|Next|\p{L}{3,}(?:[ae]nt|al|ate|ous|ful|ing|ed|ar|ive)ly|(?:Actu|Fin|Usu|Re)ally)$`,
  'u',
);

/** An office before a full name: `Councillor Tomas Rell`. */
const OFFICE =
  /^(?:\S+ )?(?:Councill?or|Mayor|President|Minister|Senator|Governor|Professor|Judge|Attorney|Director) (?=\S+ \S+$)(?!of )/;

/** German capitalizes every noun; it is an article or an inflected adjective that tells one from a name. */
const GERMAN_NOUN_CONTEXT = /(?:e[mnrs]?|\b(?:das|ein|[aiv]o?m|zu[mr]|als|\d+\.?)) $/i;
const GERMAN_ADJECTIVE = /^\S+e[mnrs]? /;

/** What follows an adverb or a command, and seldom a name that is the subject of its sentence. */
const NO_SUBJECT_BEFORE =
  /^(?:[^ '’]| (?:the|an?|of|to|for|in|on|at|out|up|your?|i|we|he|she|it|they|there|th[ie]se?|that)\b)/i;

export interface Mention {
  name: string;
  /**
   * `certain` where nothing but a name explains the capital, `subject` for a lone word that opens its sentence
   * as a name would, and `none` where grammar alone explains it.
   */
  evidence: 'certain' | 'subject' | 'none';
  opensSentence: boolean;
}

/** The runs of capitalized words in a sentence, without the words that lead up to a name. */
export function* findMentions(sentence: string, { code, stopWords }: Language): Generator<Mention> {
  const mayBeginName = (word: string) =>
    (/^\p{Lu}{2,}$/u.test(word) || !stopWords.has(word.toLowerCase())) &&
    !NOT_A_NAME.test(word) &&
    !LEAD_IN.test(word);

  for (const { 0: run, index } of findAll(NAME, sentence)) {
    const words = run.split(' ');
    const start = words.findIndex(mayBeginName);
    if (start < 0) continue;
    const name = words.slice(start).join(' ').replace(OFFICE, '');
    if (/^.\.(?: \S+)?$/.test(name)) continue;

    const before = sentence.slice(Math.max(0, index - 8), index);
    const after = sentence.slice(index + run.length, index + run.length + 8);
    const opensSentence = start === 0 && /^\P{L}*$|[.!?:] $|["“„‘]$| '$/u.test(before);
    const isGermanNoun =
      code === 'deu' &&
      (start > 0 || GERMAN_NOUN_CONTEXT.test(before) || (opensSentence && GERMAN_ADJECTIVE.test(name)));
    const isUnit = /^\p{Lu}{2,3}$/u.test(name) && (/\d $/.test(before) || /^ \d/.test(after));
    if (isUnit) continue;
    // In `Prompted I`, the second capital is a pronoun's.
    if (isGermanNoun || (opensSentence && /^\S+ I$/.test(name))) {
      yield { name, opensSentence, evidence: 'none' };
    } else if (opensSentence && words.length === 1 && /\p{Ll}/u.test(name)) {
      yield { name, opensSentence, evidence: NO_SUBJECT_BEFORE.test(after) ? 'none' : 'subject' };
    } else {
      yield { name, opensSentence, evidence: 'certain' };
    }
  }
}
