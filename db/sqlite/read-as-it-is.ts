import Sqlite from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import type { Queries } from '../database';
import { tables } from '../tables';
import { refuseNewer } from './migrate';

/** Nothing is created, migrated or repaired. For queries that return lists of rows. */
export async function readSqlite<Result>(
  file: string,
  migrationsFolder: string,
  read: (db: Queries) => Promise<Result>,
): Promise<Result> {
  refuseNewer(file, migrationsFolder);
  const sqlite = new Sqlite(file, { readonly: true, fileMustExist: true });
  const orm = drizzle(async (sql, params) => ({ rows: sqlite.prepare(sql).raw().all(params) }));
  return read({ dialect: 'sqlite', tables, orm }).finally(() => sqlite.close());
}
