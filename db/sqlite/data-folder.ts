import { appendFileSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { AppError } from '@/lib/errors/app-error';
import type { Database } from '../database';
import { closing } from './connection';
import { isDamage, primaryCode } from './errors';
import { openSqlite } from './open';

const DAMAGED =
  'holds a promptgate.db that is damaged or not a database. Restore it from a backup, or choose another folder.';
const NOT_A_FOLDER = 'is not a folder. Choose one that this user can write to.';
const UNWRITABLE =
  'is on a full or read-only disk, or this user may not write to it. SQLite must write a small index there even to read. Free some space or correct the permissions.';

const CAUSES: Record<string, string> = {
  EEXIST: NOT_A_FOLDER,
  ENOTDIR: NOT_A_FOLDER,
  ENOSPC: UNWRITABLE,
  EROFS: UNWRITABLE,
  SQLITE_FULL: UNWRITABLE,
  SQLITE_IOERR: UNWRITABLE,
  SQLITE_READONLY: UNWRITABLE,
  SQLITE_CANTOPEN: UNWRITABLE,
  SQLITE_BUSY: 'holds a database that another program has locked. Let that program finish, then try again.',
  SQLITE_NOTADB: DAMAGED,
  SQLITE_CORRUPT: DAMAGED,
};

export const databaseIn = (folder: string) => join(folder, 'promptgate.db');

export function existingDatabaseIn(folder: string): string {
  const file = databaseIn(folder);
  if (existsSync(file)) return file;
  throw new AppError('validation_error', `There is no ${file}. Set PROMPTGATE_DATA to the data folder.`);
}

/** Every open connection holds a lock on the file, which the system drops when its process dies. */
export function refuseInUse(database: string, command: string): void {
  if (!existsSync(database)) return;
  try {
    closing(new Sqlite(database, { timeout: 0 }), (sqlite) =>
      sqlite.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK'),
    );
  } catch (error) {
    // Damage is the usual reason for a restore.
    if (isDamage(error)) return;
    if (primaryCode(error) !== 'SQLITE_BUSY') throw error;
    throw new AppError('conflict', `${database} is in use. Stop the server, then ${command} again.`);
  }
}

/** Turns a failure to open the folder's files into a message that names the setting and the cause. */
export function explainingFolder<Result>(folder: string, open: () => Result): Result {
  try {
    return open();
  } catch (error) {
    const code = primaryCode(error);
    if (error instanceof AppError || !code || code.startsWith('ERR_')) throw error;
    const cause = CAUSES[code] ?? `cannot be used (${code}). Choose a folder that this user can write to.`;
    throw new AppError('validation_error', `PROMPTGATE_DATA: ${folder} ${cause}`);
  }
}

/** Opens the database in the data folder, creating and migrating it as needed. */
export function openDataFolder(folder: string, migrationsFolder: string): Database {
  return explainingFolder(folder, () => {
    const file = databaseIn(folder);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // The folder may be someone else's making, and SQLite would let every user read the file.
    if (!existsSync(file)) appendFileSync(file, '', { mode: 0o600 });
    return openSqlite(file, migrationsFolder);
  });
}
