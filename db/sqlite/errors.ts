import { cannotSave } from '../storage-error';

/** By SQLite's primary result code. A quota or a file-size limit arrives as an I/O error. */
const CAUSES: Record<string, string> = {
  SQLITE_FULL: 'its disk is full. Ask an admin to free some space',
  SQLITE_IOERR: 'its disk is full, read-only or failing. Ask an admin to check it',
  SQLITE_READONLY: 'its data folder is read-only. Ask an admin to check the disk and the permissions',
  SQLITE_BUSY: 'another program has locked its database. Let that program finish',
};

/** The code of a system or SQLite error, without the suffix of an extended SQLite code. */
export function primaryCode(error: unknown): string {
  const code = error instanceof Error && 'code' in error ? `${error.code}` : '';
  return /^SQLITE_[A-Z]+/.exec(code)?.[0] ?? code;
}

export const isDamage = (error: unknown) => ['SQLITE_NOTADB', 'SQLITE_CORRUPT'].includes(primaryCode(error));

/** Turns a fault of the disk or of a lock into a `StorageError`. */
export function explainingFaults<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const explanation = CAUSES[primaryCode(error)];
    throw explanation ? cannotSave(explanation, error) : error;
  }
}
