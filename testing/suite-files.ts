import { utils, write } from '@e965/xlsx';
import { readCases } from '@/lib/suites/files/read-cases';

/** Reads a file in this thread. `inputs` is the prompt's input schema. */
export const readFile = (name, content, inputs = null, maxCases = 50) =>
  readCases({ name, bytes: Buffer.from(content), inputs, maxCases });

export const takes = (properties, required = Object.keys(properties)) => ({ properties, required });

/** An XLSX file from rows by sheet name. `edit` may change the workbook before it is written. */
export function workbook(sheets, edit = (_book) => {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  edit(book);
  return write(book, { type: 'buffer' });
}
