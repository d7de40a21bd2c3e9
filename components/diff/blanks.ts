const BLANK = /^[\s\p{Cf}\p{Cc}]+$/u;
const SYMBOLS: Record<string, string> = { ' ': '·', '\t': '→', '\n': '↵' };

const codeOf = (character: string) =>
  `<U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}>`;

/** Draws a change that would otherwise look like nothing. Any other text is left as it is. */
export function revealBlanks(text: string): string {
  return BLANK.test(text) ? Array.from(text, (blank) => SYMBOLS[blank] ?? codeOf(blank)).join('') : text;
}
