import * as stopword from 'stopword';

export interface Language {
  /** The name of the stop-word list that fits best, such as `eng` or `deu`. */
  code: string;
  stopWords: ReadonlySet<string>;
}

/** The package's English list leaves out some of the commonest function words. */
const MORE_ENGLISH =
  `not no she its will may shall so when why how whom whose there here just yet however although
  though without within during against among until upon down off once one every few does done having us ll ve re
  don didn doesn isn wasn according meanwhile instead despite later today yesterday says`.split(/\s+/);

const UNKNOWN: Language = { code: 'und', stopWords: new Set() };

/** Finds words by dictionary, in scripts that put no spaces between them. */
export const wordSegmenter = new Intl.Segmenter('und', { granularity: 'word' });

const SAMPLE_CHARACTERS = 2000;
const WORD_OR_HAN = /\p{sc=Han}|[\p{L}\p{M}]+/gu;

function indexByWord(): Map<string, Language[]> {
  const index = new Map<string, Language[]>();
  for (const [code, words] of Object.entries(stopword)) {
    if (!Array.isArray(words) || code === '_123') continue;
    const stopWords = new Set<string>(code === 'eng' ? [...words, ...MORE_ENGLISH] : words);
    const language = { code, stopWords };
    for (const word of stopWords) index.set(word, [...(index.get(word) ?? []), language]);
  }
  return index;
}

/** Built on first use, since most commands never read an article. */
let languagesOf: Map<string, Language[]> | undefined;

/** The language whose stop words the opening of the text uses most. */
export function detectLanguage(text: string): Language {
  languagesOf ??= indexByWord();
  const hits = new Map<Language, number>();
  for (const word of text.slice(0, SAMPLE_CHARACTERS).toLowerCase().match(WORD_OR_HAN) ?? []) {
    for (const language of languagesOf.get(word) ?? []) hits.set(language, (hits.get(language) ?? 0) + 1);
  }
  return [...hits].sort((a, b) => b[1] - a[1])[0]?.[0] ?? UNKNOWN;
}
