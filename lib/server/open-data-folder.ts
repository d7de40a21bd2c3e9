import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Database, openDatabase } from '@/db/database';
import { AppError } from '@/lib/errors/app-error';
import { packageFile } from './package-files';

const DAMAGED =
  'holds a promptgate.db that is damaged or not a database. Restore it from a backup, or choose another folder.';
const NOT_A_FOLDER = 'is not a folder. Choose one that this user can write to.';

const CAUSES: Record<string, string> = {
  EEXIST: NOT_A_FOLDER,
  ENOTDIR: NOT_A_FOLDER,
  SQLITE_NOTADB: DAMAGED,
  SQLITE_CORRUPT: DAMAGED,
};

/** Opens the database in the data folder, creating and migrating it as needed. */
export function openDataFolder(folder: string): Database {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return openDatabase(join(folder, 'promptgate.db'), packageFile('drizzle'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (error instanceof AppError || !code || code.startsWith('ERR_')) throw error;
    const cause = CAUSES[code] ?? `cannot be used (${code}). Choose a folder that this user can write to.`;
    throw new AppError('validation_error', `PROMPTGATE_DATA: ${folder} ${cause}`);
  }
}
