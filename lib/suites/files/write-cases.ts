import { csvLine } from '@/lib/audit/csv-line';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import { formatYaml } from '@/lib/text/format-yaml';
import type { TestCase } from '../test-case';
import type { ExportFormat } from './formats';
import { writeTable } from './table/write-table';

export interface SuiteExport {
  format: ExportFormat;
  cases: TestCase[];
  inputs: JsonSchema | null;
}

const LONGEST_XLSX_CELL = 32_767;

async function writeXlsx({ cases, inputs }: SuiteExport): Promise<Uint8Array> {
  const { utils, write } = await import('@e965/xlsx');
  const rows = writeTable(cases, inputs, LONGEST_XLSX_CELL);
  // With the Text format, a cell does not become a formula or a number even when it is edited.
  const cells = rows.map((row) => row.map((text) => (text === '' ? null : { t: 's', v: text, z: '@' })));
  const sheet = utils.aoa_to_sheet(cells, { dense: true });
  sheet['!cols'] = rows[0]?.map(() => ({ wch: 40 }));
  return write(utils.book_new(sheet, 'Cases'), { type: 'buffer', bookSST: true, compression: true });
}

const TEXT_WRITERS = {
  // Without the byte-order mark, Excel does not take the file for UTF-8.
  csv: ({ cases, inputs }: SuiteExport) => `\ufeff${writeTable(cases, inputs).map(csvLine).join('')}`,
  json: ({ cases }: SuiteExport) => `${JSON.stringify(cases, null, 2)}\n`,
  jsonl: ({ cases }: SuiteExport) => cases.map((each) => `${JSON.stringify(each)}\n`).join(''),
  yaml: ({ cases }: SuiteExport) => formatYaml(cases),
};

/** A file from which `readCases` gets these same cases. */
export async function writeCases(suite: SuiteExport): Promise<Uint8Array> {
  return suite.format === 'xlsx' ? writeXlsx(suite) : Buffer.from(TEXT_WRITERS[suite.format](suite));
}
