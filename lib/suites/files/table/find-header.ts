import { isFilled, type Row } from '../reading';
import { columnOf } from './columns';

/** How many rows that are not blank are searched for the header. */
export const HEADER_SEARCH = 20;

const LONGEST_HEADER = 200;

export const widthOf = (row: Row) => row.cells.filter(isFilled).length;

/** How plainly a row is a header. Any special column outweighs a title that happens to name a variable. */
function scoreOf({ cells }: Row, names: string[]): number {
  const scores = cells.map((cell): number => {
    const column = cell.length > LONGEST_HEADER ? undefined : columnOf(cell, names);
    if (!column || column.kind === 'unnamed' || column.kind === 'unknown') return 0;
    return column.kind === 'variable' ? Number(names.includes(column.name)) : 100;
  });
  return scores.reduce((sum, score) => sum + score, 0);
}

/** The row that names the most special columns and variables; the first row, scoring 0, if none does. */
export function findHeader(rows: Row[], names: string[]): { index: number; score: number } {
  const scores = rows.slice(0, HEADER_SEARCH).map((row) => scoreOf(row, names));
  const score = Math.max(0, ...scores);
  return { index: Math.max(0, scores.indexOf(score)), score };
}
