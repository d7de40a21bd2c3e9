import { CsvError, type Options, parse } from 'csv-parse/sync';
import { isFilled, type Reading, type Row, refusalAt, tooManyCases } from '../reading';
import { variablesIn } from './columns';
import { findHeader, HEADER_SEARCH, widthOf } from './find-header';

const DELIMITERS = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };

type Delimiter = keyof typeof DELIMITERS;

const SAMPLE_LENGTH = 100_000;

const QUOTES = 'A cell in quotation marks must end with one, and one inside it is written twice.';

/** The rows that are not blank, up to `most` of them or up to a quotation mark that is out of place. */
function split(text: string, most: number, options: Options): { rows: Row[]; faultyRow?: number } {
  const rows: Row[] = [];
  const enough = new Error('Enough rows were read.');
  let records = 0;
  function keep(cells: string[], { empty_lines }: { empty_lines: number }) {
    records += 1;
    const number = records + empty_lines;
    if (cells.some(isFilled) && rows.push({ number, cells }) === most) throw enough;
    return null;
  }
  try {
    parse(text, {
      ...options,
      record_delimiter: '\n',
      relax_column_count: true,
      skip_empty_lines: true,
      on_record: keep,
    });
  } catch (error) {
    if (error instanceof CsvError) return { rows, faultyRow: records + Number(error.empty_lines) + 1 };
    if (error !== enough) throw error;
  }
  return { rows };
}

/** The header that a delimiter would give. */
function trial(text: string, delimiter: Delimiter, { inputs }: Reading) {
  const { rows } = split(text.slice(0, SAMPLE_LENGTH), HEADER_SEARCH, { delimiter, relax_quotes: true });
  const { index, score } = findHeader(rows, variablesIn(inputs));
  return { delimiter, score, header: rows[index] ?? { number: 1, cells: [] }, next: rows[index + 1] };
}

/** The delimiter that gives the plainest header. Of equals, the one that the file's extension suggests. */
function detectDelimiter(text: string, reading: Reading): Delimiter {
  const usual = /\.tsv$/i.test(reading.name) ? '\t' : ',';
  const trials = [usual, ...Object.keys(DELIMITERS)].map((each) => trial(text, each as Delimiter, reading));
  trials.sort((a, b) => b.score - a.score || widthOf(b.header) - widthOf(a.header));
  return trials[0]?.delimiter ?? usual;
}

/** Typed as `a, b, c`. Not with tabs, which trimming would take for space. */
function isSpaced(text: string, delimiter: Delimiter, reading: Reading): boolean {
  const { header, next } = trial(text, delimiter, reading);
  return (
    delimiter !== '\t' && [...header.cells.slice(1), next?.cells[1]].every((cell) => cell?.startsWith(' '))
  );
}

export function readCsv(source: string, reading: Reading): { rows: Row[]; format: string } {
  // Excel's `sep=` line is not one of the sheet's rows.
  const [hint = '', declared] = /^"?sep=([,;\t|])"?\r?\n/i.exec(source) ?? [];
  const text = source.slice(hint.length).replace(/\r\n?/g, '\n');
  const delimiter = (declared as Delimiter | undefined) ?? detectDelimiter(text, reading);
  const most = reading.maxCases + HEADER_SEARCH + 1;
  const ltrim = isSpaced(text, delimiter, reading);
  if (ltrim)
    reading.notes.push('As in the header, spaces at the start of a cell are not taken as part of it.');

  let { rows, faultyRow } = split(text, most, { delimiter, ltrim });
  if (faultyRow !== undefined) {
    // People type `5" nail` with no quotes around it. But a mark left open would swallow the rows below it.
    const firstFault = faultyRow;
    ({ rows, faultyRow } = split(text, most, { delimiter, ltrim, relax_quotes: true }));
    const swallows = (cell: string) => cell.startsWith('"') && cell.includes('\n');
    faultyRow ??= rows.find((row) => row.number >= firstFault && row.cells.some(swallows))?.number;
  }
  if (faultyRow !== undefined)
    throw refusalAt(`Row ${faultyRow}`, `A quotation mark is left open. ${QUOTES}`);
  if (rows.length === most) throw tooManyCases(reading);
  return { rows, format: `Text separated by ${DELIMITERS[delimiter]}` };
}
