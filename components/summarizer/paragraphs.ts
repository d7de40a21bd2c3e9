interface Paragraph {
  /** Its offset in the text. */
  start: number;
  before: string;
  marked: string;
  after: string;
}

/** Cuts a text after each blank line, and each paragraph around its share of `span`. Nothing is left out. */
export function paragraphsOf(text: string, span?: { start: number; end: number } | null): Paragraph[] {
  let next = 0;
  return text.split(/(?<=\n\n)/).map((paragraph) => {
    const start = next;
    next += paragraph.length;
    const from = Math.max(0, (span?.start ?? 0) - start);
    const to = Math.max(0, (span?.end ?? 0) - start);
    return {
      start,
      before: paragraph.slice(0, from),
      marked: paragraph.slice(from, to),
      after: paragraph.slice(to),
    };
  });
}
