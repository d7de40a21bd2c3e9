import Sqlite from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import type { Database } from './database';

/** Opens a database as it is: nothing is created, migrated or repaired. For queries that return lists of rows. */
export function openReadOnly(file: string): Pick<Database, 'orm' | 'close'> {
  const sqlite = new Sqlite(file, { readonly: true, fileMustExist: true });
  return {
    orm: drizzle(async (sql, params) => ({ rows: sqlite.prepare(sql).raw().all(params) })),
    async close() {
      sqlite.close();
    },
  };
}
