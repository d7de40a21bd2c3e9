// Where the list separator is a semicolon, Excel ignores our quotes, and a cell can begin at any of these.
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[\s"\p{Cc}]*[=+\-@＝＋－＠])/gu;

/** One record for a spreadsheet. An apostrophe goes before anything that could be taken for a formula. */
export function csvLine(cells: string[]): string {
  const quoted = cells.map((cell) => `"${cell.replace(FORMULA_START, "'").replaceAll('"', '""')}"`);
  return `${quoted.join(',')}\r\n`;
}
