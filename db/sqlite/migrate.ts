import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { AppError } from '@/lib/errors/app-error';
import { backUp, keptFile } from './backup';
import { closing } from './connection';

/** SQLite's `user_version` counts the migrations applied. */
const applied = (sqlite: Sqlite.Database) => sqlite.pragma('user_version', { simple: true }) as number;

const newer = (name: string) =>
  new AppError(
    'conflict',
    `${name} was written by a newer Promptgate, and is unchanged. Upgrade to open it.`,
  );

/** Looks before any setting is applied, so that a newer release's file stays as it is, byte for byte. */
export function refuseNewer(file: string, migrationsFolder: string, name = file): void {
  if (!existsSync(file)) return;
  // On closing, a writer would fold an existing log into the file, and a reader would leave a new one behind.
  const count = closing(new Sqlite(file, { readonly: existsSync(`${file}-wal`) }), applied);
  if (count > readMigrationFiles({ migrationsFolder }).length) throw newer(name);
}

/**
 * Applies the migrations that are missing, after a backup. Drizzle's own migrator reads its count before it
 * locks, so two processes that start together would both migrate.
 */
export function migrate(sqlite: Sqlite.Database, migrationsFolder: string): void {
  const migrations = readMigrationFiles({ migrationsFolder });
  if (applied(sqlite) === migrations.length) return;

  sqlite
    .transaction(() => {
      const count = applied(sqlite);
      if (count > migrations.length) throw newer(sqlite.name);
      if (count === migrations.length) return;
      // One name for each starting point, so that a migration which keeps failing does not fill the disk.
      if (count > 0) backUp(sqlite.name, keptFile(sqlite.name, `before-migration-${count}`));
      for (const migration of migrations.slice(count)) sqlite.exec(migration.sql.join('\n'));
      sqlite.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}
