const LINE_END = /\r\n?|[\v\f\u0085\u2028]/g;

/**
 * Controls, lone surrogates, soft hyphens, zero-width spaces, word joiners and byte-order marks.
 * ZWJ, ZWNJ, direction marks and variation selectors stay: Persian, Indic scripts and emoji need them.
 */
const INVISIBLE = /[^\P{Cc}\n\t]|[\p{Cs}\u00ad\u200b\u2060\ufeff\ufffe\uffff]/gu;

/** Cleans pasted text. Idempotent; hard-wrapped lines stay as they are. */
export function normalizeText(text: string): string {
  return (
    text
      .replace(LINE_END, '\n')
      .replaceAll('\u2029', '\n\n')
      .replace(INVISIBLE, '')
      .replace(/[\p{Zs}\t]+/gu, ' ')
      .replace(/ ?\n ?/g, '\n')
      .replace(/\n{3,}/g, '\n\n')
      .trim()
      // Last, because a removal can bring a letter and its accent together.
      .normalize('NFC')
  );
}

/** The same on one line, as for a title. */
export const normalizeLine = (text: string) => normalizeText(text).replace(/\s+/g, ' ');
