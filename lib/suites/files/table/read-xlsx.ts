import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { show } from '../../assertions/finding';
import { isFilled, type Reading, type Row, refusal, refusalAt, tooManyCases } from '../reading';
import { columnLetter, variablesIn } from './columns';
import { findHeader, HEADER_SEARCH } from './find-header';

/** Excel shows these two in each reader's own order of day and month, so they are read as ISO dates. */
const REGIONAL_DATES = new Map([
  ['m/d/yy', 'yyyy-mm-dd'],
  ['m/d/yy h:mm', 'yyyy-mm-dd hh:mm'],
]);

/** Few workbooks are this large for each case that they hold. */
const MANY_BYTES_A_CASE = 400;

function open(bytes: Uint8Array, name: string, sheetRows?: number): WorkBook {
  try {
    return read(bytes, {
      type: 'array',
      dense: true,
      cellNF: true,
      cellHTML: false,
      sheetStubs: true,
      sheetRows,
    });
  } catch {
    throw refusal(`${name} is damaged, or is not an Excel workbook. Save it again as .xlsx.`);
  }
}

function shownText(cell: CellObject, date1904: boolean): string {
  if (typeof cell.v !== 'number') return (cell.w ?? String(cell.v ?? '')).replace(/\r\n?/g, '\n');
  const date = REGIONAL_DATES.get(String(cell.z));
  if (date) return SSF.format(date, cell.v, { date1904 });
  // A narrow column rounds a number that has no format, or shows 1.23457E+11. Excel keeps 15 digits.
  const isUnformatted = !cell.w || /^(?:general|@)$/i.test(String(cell.z));
  return isUnformatted ? String(Number(cell.v.toPrecision(15))) : (cell.w?.trim() ?? '');
}

function faultIn({ t: type, f: formula, v: value, w: shown }: CellObject): string | undefined {
  if (type === 'e' && shown) return `This cell shows the error ${shown}. Correct it.`;
  if (type !== 'e' && (formula === undefined || (type !== 'z' && value !== undefined))) return undefined;
  return 'This formula has no stored value. Open the workbook in a spreadsheet, and save it again.';
}

/** A cell that is merged downwards shows in each of its rows. */
function fillMerged(rows: Row[], sheet: WorkSheet): void {
  const byIndex = new Map(rows.map((row) => [row.number - 1, row]));
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const top = byIndex.get(start.r);
    for (let index = start.r + 1; top && index <= end.r; index += 1) {
      const row = byIndex.get(index);
      const number = top.numbers?.get(start.c);
      if (row) row.cells[start.c] = top.cells[start.c] ?? '';
      if (number !== undefined) row?.numbers?.set(start.c, number);
    }
  }
}

function readSheet(sheet: WorkSheet, date1904: boolean) {
  const rows: Row[] = [];
  let fault: Error | undefined;
  // Unlike a loop, `forEach` passes over the gaps in a sheet.
  (sheet['!data'] as CellObject[][] | undefined)?.forEach((found, index) => {
    const row = { number: index + 1, cells: [] as string[], numbers: new Map<number, number>() };
    found.forEach((cell, column) => {
      const message = faultIn(cell);
      if (message) fault ??= refusalAt(`Row ${row.number}, column ${columnLetter(column)}`, message);
      if (cell.t === 'z') return;
      row.cells[column] = shownText(cell, date1904);
      if (typeof cell.v === 'number' && !SSF.is_date(String(cell.z))) row.numbers.set(column, cell.v);
    });
    if (row.cells.some(isFilled)) rows.push(row);
  });
  fillMerged(rows, sheet);
  return { rows, fault };
}

function findCaseSheet({ SheetNames, Sheets, Workbook }: WorkBook, reading: Reading) {
  const sheets = SheetNames.filter((_, index) => !Workbook?.Sheets?.[index]?.Hidden)
    .map((name) => ({ name, ...readSheet(Sheets[name] ?? {}, Boolean(Workbook?.WBProps?.date1904)) }))
    .filter(({ rows }) => rows.length > 0);
  const withHeader = sheets.filter(({ rows }) => findHeader(rows, variablesIn(reading.inputs)).score > 0);
  const candidates = withHeader.length > 0 ? withHeader : sheets;
  const list = (some: typeof sheets) => some.map(({ name }) => show(name)).join(', ');

  const [sheet, rival] = candidates;
  if (!sheet) return { rows: [], format: 'Excel workbook' };
  if (rival) {
    throw refusal(`Several sheets could hold the cases: ${list(candidates)}. Hide all but one, and save.`);
  }
  if (sheet.fault) throw sheet.fault;
  const others = sheets.filter((each) => each !== sheet);
  if (others.length > 0) reading.notes.push(`Sheets with no header of cases were not read: ${list(others)}.`);
  return {
    rows: sheet.rows.map((row) => ({ ...row, cells: Array.from(row.cells, (cell) => cell ?? '') })),
    format: `Excel workbook, sheet ${show(sheet.name)}`,
  };
}

export function readXlsx(bytes: Uint8Array, reading: Reading): { rows: Row[]; format: string } {
  const { name, maxCases } = reading;
  // Opening only the top rows is several times faster, and can show that there are too many. It cannot show
  // that there are no more, since the size that a sheet states may be wrong.
  if (bytes.length > maxCases * MANY_BYTES_A_CASE) {
    const top = findCaseSheet(open(bytes, name, 2 * maxCases), { ...reading, notes: [] });
    if (top.rows.length > maxCases + HEADER_SEARCH) throw tooManyCases(reading);
  }
  return findCaseSheet(open(bytes, name), reading);
}
