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

/** The delimiter that gives the plainest header. Of equals, the one that the file's extension suggests. */
function detectDelimiter(text: string, { name, inputs }: Reading): Delimiter {
  const usual = /\.tsv$/i.test(name) ? '\t' : ',';
  const trials = [usual, ...Object.keys(DELIMITERS)].map((delimiter) => {
    const { rows } = split(text.slice(0, SAMPLE_LENGTH), HEADER_SEARCH, { delimiter, relax_quotes: true });
    const { index, score } = findHeader(rows, variablesIn(inputs));
    const header = rows[index];
    return { delimiter: delimiter as Delimiter, score, width: header ? widthOf(header) : 0 };
  });
  return trials.toSorted((a, b) => b.score - a.score || b.width - a.width)[0]?.delimiter ?? usual;
}

export function readCsv(source: string, reading: Reading): { rows: Row[]; format: string } {
  // Excel's `sep=` line is not one of the sheet's rows.
  const [hint = '', declared] = /^"?sep=([,;\t|])"?\r?\n/i.exec(source) ?? [];
  const text = source.slice(hint.length).replace(/\r\n?/g, '\n');
  const delimiter = (declared as Delimiter | undefined) ?? detectDelimiter(text, reading);
  const most = reading.maxCases + HEADER_SEARCH + 1;

  let { rows, faultyRow } = split(text, most, { delimiter });
  if (faultyRow !== undefined) {
    // People type `5" nail` with no quotes around it. But a mark left open would swallow the rows below it.
    const firstFault = faultyRow;
    ({ rows, faultyRow } = split(text, most, { delimiter, relax_quotes: true }));
    const swallows = (cell: string) => cell.startsWith('"') && cell.includes('\n');
    faultyRow ??= rows.find((row) => row.number >= firstFault && row.cells.some(swallows))?.number;
  }
  if (faultyRow !== undefined)
    throw refusalAt(`Row ${faultyRow}`, `A quotation mark is left open. ${QUOTES}`);
  if (rows.length === most) throw tooManyCases(reading);
  return { rows, format: `Text separated by ${DELIMITERS[delimiter]}` };
}
