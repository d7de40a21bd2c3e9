// Where the list separator is a semicolon, Excel ignores our quotes, and a cell can begin at any of these.
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[\s"\p{Cc}]*[=+\-@＝＋－＠])/gu;
const GUARD = /(?<=^|[;\t\r\n])'(?=[\s"'\p{Cc}]*[=+\-@＝＋－＠])/gu;

/** Puts an apostrophe before anything that could be taken for a formula. */
export const guardFormulas = (cell: string) => cell.replace(FORMULA_START, "'");

/** Takes those apostrophes out again, along with any that only look like them. */
export const unguardFormulas = (cell: string) => cell.replace(GUARD, '');

/** One record for a spreadsheet, in which no cell runs as a formula. */
export function csvLine(cells: string[]): string {
  const quoted = cells.map((cell) => `"${guardFormulas(cell).replaceAll('"', '""')}"`);
  return `${quoted.join(',')}\r\n`;
}
