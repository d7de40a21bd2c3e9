import { invalid, type Problem } from '@/lib/errors/app-error';
import { show } from '../../assertions/finding';
import { variablesUsedBy } from '../../assertions/variables-used';
import { isFilled, MAX_PROBLEMS, type Reading, type Row, refusalAt } from '../reading';
import {
  type Column,
  columnLetter,
  columnOf,
  MAX_COLUMNS,
  namesLike,
  trimHeader,
  variablesIn,
} from './columns';
import { namedAssertion, readExpected } from './expected-cell';
import { findHeader, widthOf } from './find-header';

export interface Table {
  header: Row;
  columns: Column[];
  body: Row[];
}

const SPECIAL_COLUMNS = '__expected, __expected1…, __description, __providerOutput, __metric, __metadata:key';

export function placeOfCell({ header }: Pick<Table, 'header'>, row: Row, column: number): string {
  const title = trimHeader(header.cells[column] ?? '').slice(0, 60);
  return `Row ${row.number}, column ${columnLetter(column)}${title && row !== header ? ` (${title})` : ''}`;
}

const cellsUnder = (kind: Column['kind'], columns: Column[], rows: Row[]) =>
  rows.flatMap(({ cells }) => cells.filter((_, index) => columns[index]?.kind === kind));

function headerProblems({ header, columns }: Table, names: string[]): Problem[] {
  const meanings = columns.map((column) => JSON.stringify(column));
  const hasExpected = columns.some(({ kind }) => kind === 'expected');
  function faultOf(column: Column, index: number): string | undefined {
    const title = trimHeader(header.cells[index] ?? '');
    if (column.kind === 'unknown')
      return `Promptgate does not honour ${show(title)}. Remove it, or use one of ${SPECIAL_COLUMNS}.`;
    const meant = namesLike(title, names);
    if (!hasExpected && meant.length === 0 && /^_?expected[ _]?\d*$/i.test(title))
      return `${show(title)} could hold assertions or a variable. For assertions, head it __expected.`;
    if (meant.length > 1) return `${show(title)} could mean ${meant.join(' or ')}. Spell it exactly.`;
    const first = meanings.indexOf(JSON.stringify(column));
    if (first === index || ['expected', 'rest', 'unnamed'].includes(column.kind)) return undefined;
    return `${show(title)} means the same as column ${columnLetter(first)}. Rename or remove one of them.`;
  }
  return columns.flatMap((column, index) => {
    const message = faultOf(column, index);
    return message ? [{ path: placeOfCell({ header }, header, index), message }] : [];
  });
}

/** What stands above the header is a title and is left out, so it must not be a case. */
function passOver(above: Row[], { header, columns }: Table, reading: Reading): void {
  const stray = above.find((row) => cellsUnder('expected', columns, [row]).some(namedAssertion));
  if (stray) {
    const message = `This looks like a case, but the header is below it, in row ${header.number}. Move the header up.`;
    throw refusalAt(`Row ${stray.number}`, message);
  }
  const title = above[0]?.cells.find(isFilled);
  if (title) reading.notes.push(`The header is row ${header.number}. Left out above it: ${show(title)}.`);
}

/** Finds the header among the rows, and works out what each column holds. Undefined if there are no rows. */
export function readHeader(rows: Row[], reading: Reading): Table | undefined {
  const declared = variablesIn(reading.inputs);
  const { index, score } = findHeader(rows, declared);
  const [header, body] = [rows[index], rows.slice(index + 1)];
  if (!header) return undefined;
  const place = `Row ${header.number}`;
  if (header.cells.findLastIndex(isFilled) >= MAX_COLUMNS)
    throw refusalAt(place, `Use at most ${MAX_COLUMNS.toLocaleString('en')} columns.`);
  if (score === 0 && (declared.length > 0 || header.cells.some((cell) => namedAssertion(cell)?.value))) {
    const wanted = [...declared, '__expected'].join(', ');
    throw refusalAt(place, `No header was found. Start with a row that names the columns: ${wanted}.`);
  }
  if (score === 0 && body[0] && widthOf(header) === 1 && widthOf(body[0]) > 1) {
    const message = 'This could be a title, or the header of a single column. Add an __expected column.';
    throw refusalAt(place, message);
  }

  // A column that only an assertion uses is spelled as the assertion spells it.
  const titles = header.cells.slice(0, MAX_COLUMNS);
  const firstGuess = titles.map((cell) => columnOf(cell, declared));
  const used = new Set(variablesUsedBy(cellsUnder('expected', firstGuess, body).map(readExpected)));
  const names = [...declared, ...[...used].filter((name) => namesLike(name, declared).length === 0)];
  const table = { header, columns: titles.map((cell) => columnOf(cell, names)), body };

  const problems = headerProblems(table, names);
  if (problems.length > 0) throw invalid(problems.slice(0, MAX_PROBLEMS));
  passOver(rows.slice(0, index), table, reading);
  for (const [at, column] of table.columns.entries()) {
    const title = titles[at] ?? '';
    if (column.kind === 'variable' && column.name !== title)
      reading.notes.push(`The column ${show(title)} is read as the variable ${column.name}.`);
  }
  return table;
}
