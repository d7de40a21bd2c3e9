import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { AppError } from '@/lib/errors/app-error';
import { closing } from './connection';
import { isDamage, primaryCode } from './errors';

export const damaged = (name: string) =>
  new AppError(
    'validation_error',
    `${name} is damaged, or is not Promptgate's database. Use an earlier backup.`,
  );

/** Where Promptgate keeps a copy of a database that it is about to change or replace. */
export const keptFile = (database: string, name: string) => join(dirname(database), 'backups', `${name}.db`);

export const makeFolderFor = (file: string) => mkdirSync(dirname(file), { recursive: true, mode: 0o700 });

/** Reads every page and index. */
export function checkSound(file: string, name: string): void {
  const isSound = closing(
    new Sqlite(file),
    (sqlite) =>
      sqlite.pragma('integrity_check(1)', { simple: true }) === 'ok' &&
      sqlite.prepare("SELECT 1 FROM sqlite_master WHERE name = 'audit_events'").get(),
  );
  if (!isSound) throw damaged(name);
}

/** An empty file beside `target` that only its owner can read, to be filled and then moved there. */
export function startFile(target: string): string {
  const unfinished = `${target}.${randomUUID().slice(0, 8)}.tmp`;
  makeFolderFor(target);
  writeFileSync(unfinished, '', { mode: 0o600, flag: 'wx' });
  return unfinished;
}

function flushToDisk(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function finishFile(unfinished: string, target: string): void {
  flushToDisk(unfinished, 'r+');
  renameSync(unfinished, target);
  // Windows cannot flush a folder.
  if (process.platform !== 'win32') flushToDisk(dirname(target), 'r');
}

export function discardFile(unfinished: string): void {
  for (const suffix of ['', '-journal', '-wal', '-shm']) rmSync(unfinished + suffix, { force: true });
}

/** Copies one committed state of a database that may be in use. `target` appears whole and checked, or not at all. */
export function backUp(database: string, target: string): void {
  let unfinished: string | undefined;
  try {
    unfinished = startFile(target);
    closing(new Sqlite(database, { fileMustExist: true }), (sqlite) =>
      sqlite.prepare('VACUUM INTO ?').run(unfinished),
    );
    checkSound(unfinished, database);
    finishFile(unfinished, target);
  } catch (error) {
    if (unfinished) discardFile(unfinished);
    if (error instanceof AppError) throw error;
    if (isDamage(error)) throw damaged(database);
    throw new AppError(
      'unavailable',
      `The backup ${target} could not be written (${primaryCode(error)}), and nothing was changed. Check that its folder is writable and has room for a copy of the database.`,
    );
  }
}
