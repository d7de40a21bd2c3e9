import { checkZip, isZip } from '@/lib/isolation/check-zip';
import { decodeText } from '@/lib/text/decode';
import { parseJsonData } from '@/lib/text/parse-data';
import type { TestCase } from '../test-case';
import { checkCases } from './check-cases';
import { EXPORT_FORMATS, EXTENSIONS, FORMATS } from './formats';
import { readData, readJsonLines, readYaml } from './read-data';
import { type Candidate, type Reading, refusal } from './reading';
import { readCsv } from './table/read-csv';
import { readTable } from './table/read-table';

export interface SuiteFile extends Omit<Reading, 'notes'> {
  bytes: Uint8Array;
}

export interface FileCases {
  /** What the file turned out to be, in words. */
  format: string;
  notes: string[];
  cases: TestCase[];
}

const isCompoundFile = (bytes: Uint8Array) =>
  Buffer.from(bytes.subarray(0, 4)).toString('hex') === 'd0cf11e0';

async function open(bytes: Uint8Array, reading: Reading): Promise<[string, Iterable<Candidate>]> {
  const { name } = reading;
  const kind = EXPORT_FORMATS.find((each) =>
    FORMATS[each].extensions.some((extension) => name.toLowerCase().endsWith(extension)),
  );
  if (isCompoundFile(bytes))
    throw refusal(`${name} is an old or encrypted Office file. Save it as .xlsx, with no password.`);
  if (!kind) throw refusal(`${name} is not a kind of file that holds cases. Use ${EXTENSIONS.join(', ')}.`);

  if (isZip(bytes)) {
    await checkZip(bytes, name);
    const { readXlsx } = await import('./table/read-xlsx');
    const { format, rows } = readXlsx(bytes, reading);
    return [format, readTable(rows, reading)];
  }
  if (kind === 'xlsx')
    throw refusal(`${name} is not an Excel workbook. Check its extension, or save it again.`);

  const text = decodeText(bytes, name);
  if (kind === 'csv') {
    const { format, rows } = readCsv(text, reading);
    return [format, readTable(rows, reading)];
  }
  if (kind === 'yaml') return [FORMATS.yaml.label, readYaml(text, reading)];
  // Each of these two is often saved under the other's extension.
  const isLines = kind === 'jsonl' ? !/^\s*\[/.test(text) : /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(text);
  if (isLines) return [FORMATS.jsonl.label, readJsonLines(text, reading)];
  return [FORMATS.json.label, readData(parseJsonData(text, name), reading)];
}

/** All of a file's cases, or an `AppError`. It can take long, so the server runs it in isolation. */
export async function readCases({ bytes, ...file }: SuiteFile): Promise<FileCases> {
  const reading: Reading = { ...file, notes: [] };
  const [format, candidates] = await open(bytes, reading);
  return { format, cases: checkCases(candidates, reading), notes: reading.notes };
}
