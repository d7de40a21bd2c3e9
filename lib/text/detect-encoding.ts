import { chardet, decodeAs, findEncoding, iconv } from './encodings';

export interface Reading {
  encoding: string;
  text: string;
}

/** For each encoding, the first bytes of its punctuation and everyday characters, as ranges. */
const EVERYDAY: Record<string, [number, number][]> = {
  'euc-kr': [
    [0xa1, 0xa1],
    [0xa3, 0xa3],
    [0xb0, 0xc8],
  ],
  'euc-jp': [
    [0xa1, 0xa1],
    [0xa3, 0xa5],
    [0xb0, 0xcf],
  ],
  shift_jis: [
    [0x81, 0x83],
    [0x88, 0x98],
  ],
  gb18030: [
    [0xa1, 0xa1],
    [0xa3, 0xa3],
    [0xb0, 0xd7],
  ],
  big5: [
    [0xa1, 0xa1],
    [0xa4, 0xc6],
  ],
};

/** With this many different characters, text is unlikely to fit a narrower repertoire by chance. */
const ENOUGH_CHARACTERS = 12;
const SAMPLE_SIZE = 20_000;

/** What other encodings look like when read as Windows-1252. */
const NOT_WESTERN = [
  /[¤¦¨¯¸ƒ]|[ÃÂ][\u00a0-¿]|â€/,
  /[À-ÿ]{4}|[À-ÿ][¡-©¬®-³µ¶¹¼-¿]{1,2}[À-ÿ]|[a-z][¡-©¬®-³¶¹¼-¿‡ˆ‰ŠŽŸ][a-z]/,
  /^[^a-zA-Z]*[À-ÿŒœŠšŽž][^a-zA-Z]*[À-ÿŒœŠšŽž¡-©¬®-¹¼-¿][^a-zA-Z]*$/,
];

/** A letter of another script, or a character that the encoding leaves for private use. */
const NOT_IN_A_NAME = /[^\P{L}\p{sc=Han}]|\p{Co}/u;

/** Central European and Turkish text is valid Windows-1252, with some of the letters wrong. */
const LOOKALIKES: Record<string, string> = {
  'ISO-8859-2': 'windows-1250',
  'windows-1250': 'windows-1250',
  'ISO-8859-9': 'windows-1254',
  'windows-1254': 'windows-1254',
};

/** The words that are not plain ASCII, since only they tell encodings apart. */
export function tellingWords(text: string): string[] {
  const start = Math.max(0, text.search(/\P{ASCII}/u) - 20);
  return text
    .slice(start, start + SAMPLE_SIZE * 10)
    .split(/[\t\n\r ,;"]+/)
    .filter((word) => /\P{ASCII}/u.test(word));
}

const tellingCharacters = (text: string) =>
  (
    tellingWords(text)
      .join('')
      .match(/\P{ASCII}/gu) ?? []
  ).slice(0, SAMPLE_SIZE / 10);

function fitsWestern({ text }: Reading): boolean {
  const words = tellingWords(text);
  const odd = words.filter((word) => word.length > 200 || NOT_WESTERN.some((sign) => sign.test(word)));
  return odd.length <= words.length * 0.05;
}

function isEveryday(character: string, encoding: string): boolean {
  const [first = 0, second = 0] = iconv().encode(character, encoding);
  // In the EUC family, a low second byte belongs to a later extension, which holds only rare characters.
  if (/^(?:euc|gb)/.test(encoding) && second < 0xa1) return false;
  return EVERYDAY[encoding]?.some(([from, to]) => first >= from && first <= to) ?? false;
}

function fitsCjk({ encoding, text }: Reading): boolean {
  const characters = tellingCharacters(text);
  const everyday = characters.filter((character) => isEveryday(character, encoding));
  // An accent or a curly quote and the letter after it also make a valid character, but one that stands alone.
  const words = tellingWords(text);
  const alone = words.filter((word) => !/\P{ASCII}{2}/u.test(word));
  if (encoding === 'euc-jp' && new Set(characters).size >= ENOUGH_CHARACTERS && !/[ぁ-んァ-ヶ]/.test(text)) {
    return false;
  }
  return everyday.length >= characters.length * 0.93 && alone.length <= characters.length / 2;
}

/** Whole words of Chinese characters, however rare. Names are like this, and the wrong encoding seldom is. */
function fitsNames({ text }: Reading): boolean {
  return tellingWords(text).every((word) => /\p{sc=Han}{2}/u.test(word) && !NOT_IN_A_NAME.test(word));
}

/**
 * GBK has its accented letters and rare characters where Big5 has everyday ones. True Big5 soon shows itself,
 * by turning into kana or characters for private use when it is read as GBK.
 */
function gbkRivalOf(best: Reading | undefined, valid: Reading[]): Reading[] {
  if (best?.encoding !== 'big5') return [];
  const isSensible = (text: string) => !/[^\P{L}\p{sc=Han}\p{sc=Latin}]|\p{Co}/u.test(text);
  return valid.filter(({ encoding, text }) => encoding === 'gb18030' && isSensible(text));
}

function statistics(bytes: Uint8Array) {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 500);
  return chardet().analyse(bytes.subarray(start, start + SAMPLE_SIZE));
}

function lookalikeOf(bytes: Uint8Array, western: Reading): Reading[] {
  const matches = statistics(bytes);
  const encoding = LOOKALIKES[matches[0]?.name ?? ''];
  const rival = matches.find(({ name }) => /^(ISO-8859-1|windows-1252)$/.test(name))?.confidence ?? 0;
  if (!encoding || (matches[0]?.confidence ?? 0) < Math.max(25, rival * 1.3)) return [];
  const text = decodeAs(bytes, encoding);
  return text && text !== western.text ? [{ encoding, text }] : [];
}

/** How bytes that are not Unicode could sensibly be read. One reading is an answer; none or several are not. */
export function legacyReadings(bytes: Uint8Array): Reading[] {
  const read = (encoding: string): Reading[] => {
    const text = decodeAs(bytes, encoding);
    return text === undefined ? [] : [{ encoding, text }];
  };
  const valid = Object.keys(EVERYDAY).flatMap(read);
  const cjk = valid.filter(fitsCjk);
  // The encodings are listed narrowest first: Korean bytes are also Chinese characters, but not the reverse.
  if (cjk[0] && new Set(tellingCharacters(cjk[0].text)).size >= ENOUGH_CHARACTERS)
    return [cjk[0], ...gbkRivalOf(cjk[0], valid)];

  // Rare characters are no evidence for an encoding, but they do keep a few bytes from proving another.
  const names = valid.filter((reading) => !cjk.includes(reading) && fitsNames(reading));
  const [western] = read('windows-1252').filter(fitsWestern);
  if (western) return [western, ...cjk, ...names, ...lookalikeOf(bytes, western)];
  if (cjk.length > 0) return [...cjk, ...gbkRivalOf(cjk[0], valid)];

  // Text that is rich in rare characters, such as traditional Chinese in GBK.
  const [best, second] = statistics(bytes);
  if (!best || best.confidence < 80 || best.confidence === second?.confidence) return [];
  return valid.filter(({ encoding }) => encoding === findEncoding(best.name));
}

/** UTF-16 without a mark shows itself by the spaces, letters and stops that appear in one byte order only. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const [best, other] = ['utf-16le', 'utf-16be']
    .map((encoding) => {
      const text = decodeAs(bytes, encoding) ?? '';
      const sample = text.slice(0, SAMPLE_SIZE);
      const share = (pattern: RegExp) => (sample.match(pattern)?.length ?? 0) / (sample.length || 1);
      const isText = share(/[^\P{Cc}\s]|[\p{Cn}\p{Co}]/gu) < 0.01;
      return { text, score: isText ? share(/[\t\n\r -~、。，ぁ-ヶ]/g) : 0 };
    })
    .sort((a, b) => b.score - a.score);
  return best && other && best.score > Math.max(0.02, other.score * 1.5) ? best.text : undefined;
}
