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
