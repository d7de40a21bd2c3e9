import { existsSync } from 'node:fs';
import { AppError } from '@/lib/errors/app-error';
import type { Queries } from './database';
import type { Location } from './open';
import { backUp } from './sqlite/backup';
import { databaseIn, existingDatabaseIn, explainingFolder } from './sqlite/data-folder';
import { refuseNewer } from './sqlite/migrate';
import { readSqlite } from './sqlite/read-as-it-is';
import { restore } from './sqlite/restore';

function refuseServer({ url }: Location, tool: string): void {
  if (!url) return;
  throw new AppError(
    'validation_error',
    `DATABASE_URL is set, and this command is for SQLite. Use PostgreSQL's ${tool}, or unset it.`,
  );
}

/** Saves the database as it is, without migrating it, and gives what `check` finds in the new file. */
export async function backUpTo<Result>(
  location: Location,
  target: string,
  check: (copy: Queries) => Promise<Result>,
): Promise<Result> {
  refuseServer(location, 'pg_dump');
  const { folder, migrations } = location;
  const database = existingDatabaseIn(folder);
  if (existsSync(target)) {
    throw new AppError('validation_error', `${target} exists already. Give the name of a new file.`);
  }
  explainingFolder(folder, () => refuseNewer(database, migrations));
  backUp(database, target);
  return readSqlite(target, migrations, check);
}

/** `approve` sees the backup before anything is replaced, and refuses it by throwing. */
export async function restoreFrom(
  location: Location,
  backup: string,
  approve: (copy: Queries) => Promise<void>,
) {
  refuseServer(location, 'pg_restore');
  if (!existsSync(backup)) throw new AppError('validation_error', `There is no ${backup}. Check the path.`);
  const { folder, migrations } = location;
  const database = databaseIn(folder);
  const kept = await restore(backup, database, migrations, (copy) => readSqlite(copy, migrations, approve));
  return { database, kept };
}
