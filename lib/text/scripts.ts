// The insides of character classes, for regular expressions with the `u` flag.

export const HAN = String.raw`\p{sc=Han}`;

/** Unicode assigns the long-vowel mark to neither kana script. */
export const KANA = String.raw`\p{sc=Hiragana}\p{sc=Katakana}ー`;

/** Scripts in which a space ends a phrase, not a word. */
export const SOUTHEAST_ASIAN = String.raw`\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;

/** Scripts written without spaces between words. */
export const UNSPACED = HAN + KANA + SOUTHEAST_ASIAN;

/** A pattern, not a class: one letter, mark or digit of a script that sets its words apart with spaces. */
export const SPACED_LETTER = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])`;

const UNSPACED_RUN = new RegExp(`[${UNSPACED}]+`, 'gu');

/** Script properties are slow to test, and most texts have no character anywhere near these scripts. */
const MAY_BE_UNSPACED = /[\u0e00-\u19ff\u2e80-\uffff]/;

/** Replaces each run of an unspaced script by a space, which leaves the words that spaces can find. */
export function blankUnspaced(text: string): string {
  return MAY_BE_UNSPACED.test(text) ? text.replace(UNSPACED_RUN, ' ') : text;
}
