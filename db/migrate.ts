import type Sqlite from 'better-sqlite3';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { AppError } from '@/lib/errors/app-error';

/**
 * Applies the migrations that are missing. SQLite's `user_version` counts those applied. Drizzle's own
 * migrator reads its count before it locks, so two processes that start together would both migrate.
 */
export function migrate(sqlite: Sqlite.Database, migrationsFolder: string): void {
  const migrations = readMigrationFiles({ migrationsFolder });
  const applied = () => sqlite.pragma('user_version', { simple: true }) as number;

  if (applied() > migrations.length) {
    throw new AppError('conflict', `${sqlite.name} was written by a newer Promptgate. Upgrade to open it.`);
  }
  if (applied() === migrations.length) return;

  sqlite
    .transaction(() => {
      for (const migration of migrations.slice(applied())) sqlite.exec(migration.sql.join('\n'));
      sqlite.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}
