import { chmodSync, copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { AppError } from '@/lib/errors/app-error';
import { checkSound, damaged, discardFile, finishFile, keptFile, makeFolderFor, startFile } from './backup';
import { closing } from './connection';
import { refuseInUse } from './data-folder';
import { isDamage, primaryCode } from './errors';
import { refuseNewer } from './migrate';

/** The backup itself is never opened as a database, so it may be read-only and stays as it is. */
function copyAndCheck(backup: string, copy: string, migrationsFolder: string): void {
  // A database that was copied by hand may have its newest writes in the log beside it.
  for (const suffix of existsSync(`${backup}-wal`) ? ['', '-wal'] : ['']) {
    copyFileSync(backup + suffix, copy + suffix);
    chmodSync(copy + suffix, 0o600);
  }
  refuseNewer(copy, migrationsFolder, backup);
  closing(new Sqlite(copy), (sqlite) => sqlite.pragma('journal_mode = DELETE'));
  checkSound(copy, backup);
}

function setAside(database: string): string | null {
  const kept = keptFile(database, `before-restore-${new Date().toISOString().replace(/[:.]/g, '-')}`);
  // A log left in place would be played into the restored file.
  for (const suffix of ['', '-wal']) {
    if (!existsSync(database + suffix)) continue;
    makeFolderFor(kept);
    renameSync(database + suffix, kept + suffix);
  }
  rmSync(`${database}-shm`, { force: true });
  return existsSync(kept) ? kept : null;
}

/**
 * Puts a backup in the place of `database`, and gives the path at which the old one is kept, if there was one.
 * `approve` sees the checked copy before anything is replaced, and refuses it by throwing.
 */
export async function restore(
  backup: string,
  database: string,
  migrationsFolder: string,
  approve: (copy: string) => Promise<void>,
): Promise<string | null> {
  let copy: string | undefined;
  try {
    copy = startFile(database);
    copyAndCheck(backup, copy, migrationsFolder);
    await approve(copy);
    refuseInUse(database, 'restore');
    const kept = setAside(database);
    finishFile(copy, database);
    return kept;
  } catch (error) {
    if (copy) discardFile(copy);
    if (error instanceof AppError) throw error;
    if (isDamage(error)) throw damaged(backup);
    throw new AppError(
      'unavailable',
      `${backup} could not be restored (${primaryCode(error)}). Check that it is a readable file, and that the data folder is writable and has room for it.`,
    );
  }
}
