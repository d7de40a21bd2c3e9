import { unguardFormulas } from '@/lib/audit/csv-line';
import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import type { Problem } from '@/lib/errors/app-error';
import type { Assertion } from '../../assertions/compile-assertion';
import { show } from '../../assertions/finding';
import { readJson } from '../../assertions/read-json';
import { type Candidate, isFilled, type Reading, type Row, tooManyCases } from '../reading';
import { REST } from './columns';
import { looksMistyped, readExpected } from './expected-cell';
import { placeOfCell, readHeader, type Table } from './read-header';
import { variableReader } from './variable-cell';

const UNNAMED =
  'This cell has no header. Name its column; or if it is the end of the cell before it, put that in quotation marks.';

type Readers = Map<string, ReturnType<typeof variableReader>>;

/** promptfoo's `__metadata:tags[]` holds a list. */
function metadataEntry(name: string, cell: string): [string, unknown] {
  if (!name.endsWith('[]')) return [name, cell];
  return [name.slice(0, -2), cell.split(/(?<!\\),/).map((item) => item.trim().replaceAll('\\,', ','))];
}

/** The cells' case together with the JSON beside them. Neither may overrule the other. */
function withRest(fromCells: JsonObject, json: string, refuse: (message: string) => void): JsonObject {
  const rest = readJson(json)?.value;
  if (!isJsonObject(rest)) {
    refuse('This is not a JSON object. Correct it, or empty the cell.');
    return fromCells;
  }
  function join(name: string, own: unknown, more: unknown): unknown {
    if (own === undefined) return more;
    if (Array.isArray(own) && Array.isArray(more)) return [...own, ...more];
    if (isJsonObject(own) && isJsonObject(more)) return merge(own, more);
    refuse(`${name} is given both here and in its own column. Remove one of them.`);
    return own;
  }
  function merge(own: JsonObject, more: JsonObject): JsonObject {
    const known = new Map(Object.entries(own));
    for (const [name, value] of Object.entries(more)) known.set(name, join(name, known.get(name), value));
    return Object.fromEntries(known);
  }
  return merge(fromCells, rest);
}

function readRow(table: Table, row: Row, readers: Readers): Candidate {
  const { header, columns } = table;
  const restColumn = columns.findIndex(({ kind }) => kind === 'rest');
  const isExport = restColumn >= 0;
  const problems: Problem[] = [];
  const refuse = (column: number, message: string) =>
    problems.push({ path: placeOfCell(table, row, column), message });
  /** From a path inside the case to the column that it came from. */
  const sources = new Map<string, number>();
  const [vars, metadata] = [new Map<string, unknown>(), new Map<string, unknown>()];
  const texts: { description?: string; providerOutput?: string; metric?: string } = {};
  const assert: Assertion[] = [];
  let json = '';

  for (const [index, column] of columns.entries()) {
    const typed = row.cells[index] ?? '';
    const cell = isExport ? unguardFormulas(typed) : typed;
    if (column.kind === 'rest') json += typed;
    else if (column.kind === 'variable') {
      if (isExport && cell === '') continue;
      const { value, fault } = readers.get(column.name)?.(cell, row.numbers?.get(index)) ?? {};
      if (fault) refuse(index, fault);
      if (value !== undefined) vars.set(column.name, value);
      sources.set(`vars.${column.name}`, index);
    } else if (!isFilled(cell)) continue;
    else if (column.kind === 'expected') sources.set(`assert.${assert.push(readExpected(cell)) - 1}`, index);
    else if (column.kind === 'metadata') metadata.set(...metadataEntry(column.name, cell));
    else if (column.kind === 'unnamed' || column.kind === 'unknown') refuse(index, UNNAMED);
    else {
      texts[column.kind] = cell;
      sources.set(column.kind, index);
    }
  }
  const surplus = row.cells.findIndex((cell, index) => index >= columns.length && isFilled(cell));
  if (surplus >= 0) refuse(surplus, UNNAMED);
  if (header.cells.every((title, index) => title === (row.cells[index] ?? '')) && columns.length > 1)
    problems.push({ path: `Row ${row.number}`, message: 'This repeats the header. Remove it.' });
  // A workbook leaves out its empty cells, but in text this is a footer, or a line break with no quotes around it.
  if (!row.numbers && assert.length === 0 && row.cells.length <= header.cells.findLastIndex(isFilled)) {
    const message =
      'This row has fewer cells than the header. Complete or remove it, and put a cell with a line break in quotation marks.';
    problems.push({ path: `Row ${row.number}`, message });
  }

  const { metric, ...fields } = texts;
  const content = {
    ...fields,
    vars: Object.fromEntries(vars),
    assert: metric ? assert.map((assertion) => ({ ...assertion, metric })) : assert,
    ...(metadata.size > 0 && { metadata: Object.fromEntries(metadata) }),
  };
  return {
    content: isFilled(json) ? withRest(content, json, (message) => refuse(restColumn, message)) : content,
    problems,
    placeOf(path) {
      const column = sources.get(path.split('.', 2).join('.'));
      if (column !== undefined) return placeOfCell(table, row, column);
      return [`Row ${row.number}`, isFilled(json) && REST, path].filter(Boolean).join(', ');
    },
  };
}

function noteMistyped(table: Table, reading: Reading): void {
  for (const row of table.body) {
    const at = row.cells.findIndex((cell, i) => table.columns[i]?.kind === 'expected' && looksMistyped(cell));
    if (at < 0) continue;
    reading.notes.push(
      `${placeOfCell(table, row, at)}: ${show(row.cells[at] ?? '')} names no assertion type, so the output must equal it. So it is with any other cell like it.`,
    );
    return;
  }
}

export function* readTable(rows: Row[], reading: Reading): Generator<Candidate> {
  const table = readHeader(rows, reading);
  if (!table) return;
  if (table.body.length > reading.maxCases) throw tooManyCases(reading);
  noteMistyped(table, reading);
  const names = table.columns.flatMap((column) => (column.kind === 'variable' ? [column.name] : []));
  const readers = new Map(names.map((name) => [name, variableReader(name, reading.inputs)]));
  for (const row of table.body) yield readRow(table, row, readers);
}
