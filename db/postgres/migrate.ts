import { join } from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import type { Client } from 'pg';
import { AppError } from '@/lib/errors/app-error';
import { TAKE_WRITE_LOCK } from './write-lock';

const migrationsIn = (folder: string) => readMigrationFiles({ migrationsFolder: join(folder, 'postgres') });

async function refuseUnfit(client: Client): Promise<void> {
  const { rows } = await client.query("SELECT current_setting('server_encoding') AS encoding");
  if (rows[0].encoding === 'UTF8') return;
  throw new AppError(
    'validation_error',
    `DATABASE_URL: the database is encoded in ${rows[0].encoding}. Create one with ENCODING 'UTF8'.`,
  );
}

/** Refuses a database that has more than this release knows. */
export async function countApplied(client: Client, migrationsFolder: string): Promise<number> {
  const { rows } = await client.query(
    "SELECT 1 FROM pg_tables WHERE tablename = 'promptgate_migrations' AND schemaname = ANY(current_schemas(false))",
  );
  if (rows.length === 0) return 0;
  const applied = (await client.query('SELECT number FROM promptgate_migrations')).rows.length;
  if (applied <= migrationsIn(migrationsFolder).length) return applied;
  throw new AppError(
    'conflict',
    'DATABASE_URL: the database was written by a newer Promptgate, and is unchanged. Upgrade to open it.',
  );
}

/**
 * Applies the missing migrations in one transaction. Of replicas that start together, one gets the lock and
 * migrates, and the others then find nothing to do. Drizzle's own migrator takes no lock.
 */
export async function migrate(client: Client, migrationsFolder: string): Promise<void> {
  const migrations = migrationsIn(migrationsFolder);
  await refuseUnfit(client);
  if ((await countApplied(client, migrationsFolder)) === migrations.length) return;

  await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${TAKE_WRITE_LOCK}`);
  await client.query(
    'CREATE TABLE IF NOT EXISTS promptgate_migrations (number integer PRIMARY KEY, applied timestamptz NOT NULL)',
  );
  const applied = await countApplied(client, migrationsFolder);
  for (const [number, { sql }] of [...migrations.entries()].slice(applied)) {
    // drizzle-kit names the schema in foreign keys only. Without it, everything follows the search path.
    await client.query(sql.join('\n').replaceAll('"public".', ''));
    await client.query('INSERT INTO promptgate_migrations VALUES ($1, now())', [number]);
  }
  await client.query('COMMIT');
}
