import Sqlite from 'better-sqlite3';
import { inject, onTestFinished } from 'vitest';
import { openDatabase } from '@/db/open';
import { closing } from '@/db/sqlite/connection';
import { databaseIn } from '@/db/sqlite/data-folder';
import { readSettings } from '@/lib/server/settings';
import { emptyPostgres, spoil } from './postgres/databases';
import { queryPostgres } from './postgres/query';
import { temporaryFolder } from './temporary-folder';

/** Whether this is the run of the suites on PostgreSQL. See vitest.config.ts. */
export const onPostgres = () => inject('postgres') !== undefined;

/** The settings that name an empty database on this run's engine. */
export async function freshStorage() {
  return { PROMPTGATE_DATA: temporaryFolder(), ...(onPostgres() && { DATABASE_URL: await emptyPostgres() }) };
}

/** Opens the database that the settings name, as another process would, for the length of the test. */
export async function openStorage(environ) {
  const db = await openDatabase(readSettings(environ).database);
  onTestFinished(() => db.close());
  return db;
}

/** Runs statements behind the product's back. */
export async function tamper({ PROMPTGATE_DATA, DATABASE_URL }, sql) {
  if (DATABASE_URL) await queryPostgres(spoil(DATABASE_URL), sql);
  else closing(new Sqlite(databaseIn(PROMPTGATE_DATA)), (sqlite) => sqlite.exec(sql));
}

/** Changes rows of an append-only table, as only the database's owner can. */
export async function rewrite(environ, table, sql) {
  if (environ.DATABASE_URL) {
    return queryPostgres(environ.DATABASE_URL, `SET session_replication_role = replica; ${sql}`);
  }
  const drops = ['update', 'delete'].map((verb) => `DROP TRIGGER IF EXISTS ${table}_no_${verb};`);
  return tamper(environ, drops.join('') + sql);
}

/** Makes inserts into a table fail, until the function that it gives is called. */
export async function failInserts(environ, table, when = 'true') {
  const action = environ.DATABASE_URL
    ? 'EXECUTE FUNCTION refuse_rewrite()'
    : "BEGIN SELECT RAISE(ABORT, 'no'); END";
  await tamper(
    environ,
    `CREATE TRIGGER fails BEFORE INSERT ON ${table} FOR EACH ROW WHEN (${when}) ${action}`,
  );
  return () => tamper(environ, `DROP TRIGGER fails${environ.DATABASE_URL ? ` ON ${table}` : ''}`);
}
