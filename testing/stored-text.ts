import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { everyRow, tablesInOrder } from '@/db/every-row';

/** All that an app has stored: the bytes of the data folder's files, and every row of every table. */
export async function storedText({ folder, services }) {
  const parts = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'latin1'));
  for (const name of tablesInOrder()) {
    for await (const rows of everyRow(services.db, name)) parts.push(JSON.stringify(rows));
  }
  return parts.join('');
}
