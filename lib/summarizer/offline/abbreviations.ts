import type { Language } from './language';

const list = (words: string) => new Set(words.split(/\s+/));

/** These stand before a name or an example, so they never end a sentence. */
const LEADING =
  list(`Mr Mrs Ms Mx Dr Prof Rev Hon Gen Col Lt Sgt Capt Cmdr Maj Adm Gov Sen Rep Pres Mt Ft Fr Hr
  Sra Srta Dra Mme Mlle Dott Sig Ing Dipl e.g i.e E.g cf vs v viz approx ca bzw vgl sog ggf inkl evtl z.B d.h ул им
  проф डॉ`);

/** These may end a sentence, but usually do not. */
const AMBIGUOUS =
  list(`st jr sr inc ltd co corp bros dept univ ave blvd rd etc al ph.d jan feb mar apr jun jul aug
  sep sept oct nov dec okt dez usw jh mio mrd chr str dt engl lat geb гг тыс млн руб`);

/** These are abbreviations before a number, and may be ordinary words elsewhere. */
const NUMBERING = list('no nos nr fig figs eq vol ch sec art abs pp op est');

/** Languages that write an ordinal as `3.` */
const DOTTED_ORDINALS = list('deu dan nob fin est ces slk slv hrv hun pol lav tur');

const GERMAN_MONTH = /^(?:Januar|Februar|März|Mai|Juni|Juli|Oktober|Dezember)$/;
const INITIALS = /^(?:\p{L}{1,2}\.)*\p{L}$/u;

/** Whether the full stop between `before` and `after` ends a sentence. */
export function isFullStop(before: string, after: string, language: Language): boolean {
  const word = /[\p{L}\p{M}\p{N}.'’°]*$/u.exec(before)?.[0].replace(/^['’]/, '') ?? '';
  const [, next = '', dot] = /^[^\p{L}\p{N}]*([\p{L}\p{M}\p{N}]*)(\.)?/u.exec(after) ?? [];
  const lower = word.toLowerCase();

  if (LEADING.has(word)) return false;
  if (NUMBERING.has(lower)) return !/^\d/.test(next);

  const isOrdinal = /^\d{1,2}$/.test(word) && (DOTTED_ORDINALS.has(language.code) || GERMAN_MONTH.test(next));
  if (!isOrdinal && !AMBIGUOUS.has(lower) && !INITIALS.test(word)) return true;

  // `in the U.S. The vote` ends, `the U.S. Senate` does not: only a sentence capitalizes a function word.
  return !dot && /^\p{Lu}/u.test(next) && next !== 'May' && language.stopWords.has(next.toLowerCase());
}
