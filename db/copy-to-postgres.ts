import { createHash } from 'node:crypto';
import { getTableName, max, sql } from 'drizzle-orm';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { getTableConfig, type SQLiteTable } from 'drizzle-orm/sqlite-core';
import { AppError } from '@/lib/errors/app-error';
import type { Database } from './database';
import { type AnyRow, everyRow, type TableName, tablesInOrder } from './every-row';
import type { Location } from './open';
import { openPostgres } from './postgres/open';
import { isNumbered } from './postgres/tables';
import { existingDatabaseIn, openDataFolder, refuseInUse } from './sqlite/data-folder';

export type OnCopied = (table: string, rows: number) => void;

const raw = (target: Database) => target.orm as unknown as PgRemoteDatabase;

async function refuseUnlessEmpty(target: Database): Promise<void> {
  for (const name of tablesInOrder()) {
    if ((await everyRow(target, name).next()).done) continue;
    throw new AppError(
      'conflict',
      'DATABASE_URL: the database already holds an installation, and is unchanged. Copy into a new database, before any server or other command has used it.',
    );
  }
}

/** Counts and hashes a table's rows, and hands each batch to `use` on the way. */
async function digest(db: Database, name: TableName, use?: (rows: AnyRow[]) => Promise<unknown>) {
  const hash = createHash('sha256');
  let count = 0;
  for await (const rows of everyRow(db, name)) {
    hash.update(JSON.stringify(rows));
    count += rows.length;
    await use?.(rows);
  }
  return { count, hash: hash.digest('hex') };
}

/** Has new rows numbered from where SQLite left off, so that the number of a deleted row is not used again. */
async function continueNumbering(source: Database, target: Database, name: TableName): Promise<void> {
  const table: SQLiteTable = source.tables[name];
  const column = getTableConfig(table).columns.find(isNumbered);
  if (!column) return;
  const [stored] = await source.orm.select({ last: max(column) }).from(table);
  const [given] = await source.orm
    .select({ last: sql<number>`seq` })
    .from(sql`sqlite_sequence`)
    .where(sql`name = ${getTableName(table)}`);
  const next = Math.max(Number(stored?.last ?? 0), given?.last ?? 0) + 1;
  await raw(target).execute(
    sql`SELECT setval(pg_get_serial_sequence(${getTableName(table)}, ${column.name}), ${next}, false)`,
  );
}

async function copyTable(source: Database, target: Database, name: TableName): Promise<number> {
  const table: SQLiteTable = target.tables[name];
  const sent = await digest(source, name, (rows) => target.orm.insert(table).values(rows));
  await raw(target).execute(sql`ANALYZE ${table}`);
  const stored = await digest(target, name);
  if (stored.hash !== sent.hash) {
    throw new AppError(
      'conflict',
      `The table ${getTableName(table)} read back differently from PostgreSQL, so nothing was copied. Check that nothing there, such as a trigger, alters rows.`,
    );
  }
  await continueNumbering(source, target, name);
  return sent.count;
}

/**
 * Copies the data folder's database into an empty PostgreSQL database, in one transaction that commits only if
 * every table reads back the same. `check` sees the finished copy.
 */
export async function copyToPostgres<Result>(
  { folder, url, migrations }: Location,
  onCopied: OnCopied,
  check: (copy: Database) => Promise<Result>,
): Promise<Result> {
  if (!url) {
    throw new AppError('validation_error', 'DATABASE_URL is not set. Set it to the database to copy into.');
  }
  // What a running server wrote after the copy would be left behind.
  refuseInUse(existingDatabaseIn(folder), 'copy');
  const target = await openPostgres(url, migrations);
  try {
    const source = openDataFolder(folder, migrations);
    const copyAll = async () => {
      await refuseUnlessEmpty(target);
      for (const name of tablesInOrder()) {
        onCopied(getTableName(source.tables[name]), await copyTable(source, target, name));
      }
    };
    await source.transaction(() => target.transaction(copyAll)).finally(source.close);
    return await check(target);
  } finally {
    await target.close();
  }
}
