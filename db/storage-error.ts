import { AppError } from '@/lib/errors/app-error';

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

/** The database cannot be written for now. Nothing remembers it, so the next write simply tries again. */
export class StorageError extends AppError {
  private constructor(
    explanation: string,
    override readonly cause: unknown,
  ) {
    super('unavailable', `Promptgate cannot save anything, because ${explanation}, then try again.`);
  }

  /** Looks through the errors that Drizzle and better-auth wrap around SQLite's. */
  static from(thrown: unknown): StorageError | undefined {
    if (thrown instanceof StorageError) return thrown;
    if (!(thrown instanceof Error)) return undefined;
    const explanation = CAUSES[primaryCode(thrown)];
    return explanation ? new StorageError(explanation, thrown) : StorageError.from(thrown.cause);
  }
}
