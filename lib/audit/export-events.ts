import { z } from 'zod';
import type { AuditEventRow } from '@/db/audit-events';
import type { Queries } from '@/db/database';
import { csvLine } from './csv-line';
import { auditFilterSchema, type Scope, toFilter } from './filter';
import { readBatches } from './read-batches';

export const exportQuerySchema = auditFilterSchema.extend({
  format: z.enum(['csv', 'jsonl'], 'Use csv or jsonl.'),
});

const CSV_COLUMNS = ['sequence', 'at', 'actor', 'action', 'subject', 'summary', 'details'] as const;

const FORMATS = {
  csv: {
    type: 'text/csv; charset=utf-8',
    // Without the byte-order mark, Excel does not read UTF-8.
    start: `\uFEFF${CSV_COLUMNS.join(',')}\r\n`,
    line: (row: AuditEventRow) => csvLine(CSV_COLUMNS.map((column) => String(row[column]))),
  },
  jsonl: {
    type: 'application/jsonl; charset=utf-8',
    start: '',
    // `details` stays the text that was hashed.
    line: (row: AuditEventRow) => `${JSON.stringify(row)}\n`,
  },
};

/** A file of the matching events, oldest first, read only as fast as it is taken. */
export function exportEvents(db: Queries, query: z.infer<typeof exportQuerySchema>, scope: Scope) {
  const { type, start, line } = FORMATS[query.format];
  const batches = readBatches(db, toFilter(query, scope));
  const body = new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(Buffer.from(start)),
    async pull(stream) {
      const { done, value } = await batches.next();
      if (done) stream.close();
      else stream.enqueue(Buffer.from(value.map(line).join('')));
    },
  });
  return { body, type, name: `promptgate-audit-${new Date().toISOString().slice(0, 10)}.${query.format}` };
}
