import type { Line } from './diff-text';

const CONTEXT_LINES = 2;
const FEWEST_FOLDED_LINES = 3;
const CONTEXT_CHARACTERS = 160;
const FEWEST_FOLDED_CHARACTERS = 300;

/** Each line, or in place of a long unchanged stretch the list of its lines. */
export function foldLines(lines: Line[]): (Line | Line[])[] {
  const isChange = (line: Line) => line.kind !== 'same';
  const rows: (Line | Line[])[] = [];
  for (const [index, line] of lines.entries()) {
    const last = rows.at(-1);
    if (lines.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1).some(isChange))
      rows.push(line);
    else if (Array.isArray(last)) last.push(line);
    else rows.push([line]);
  }
  return rows.flatMap<Line | Line[]>((row) =>
    Array.isArray(row) && row.length >= FEWEST_FOLDED_LINES ? [row] : row,
  );
}

/** The start, the middle and the end of a long unchanged stretch within a line; null for a short one. */
export function foldCharacters(text: string): [string, string, string] | null {
  if (text.length < 2 * CONTEXT_CHARACTERS + FEWEST_FOLDED_CHARACTERS) return null;
  // Never between the two halves of a character.
  const cutAt = (index: number) => (/[\udc00-\udfff]/.test(text.charAt(index)) ? index + 1 : index);
  const start = cutAt(CONTEXT_CHARACTERS);
  const end = cutAt(text.length - CONTEXT_CHARACTERS);
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}
