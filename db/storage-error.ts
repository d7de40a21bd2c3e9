import { AppError } from '@/lib/errors/app-error';

/** The database cannot be used for now. Nothing remembers it, so the next request simply tries again. */
export class StorageError extends AppError {
  constructor(
    message: string,
    override readonly cause: unknown,
  ) {
    super('unavailable', message);
  }

  /** Looks through the errors that Drizzle and better-auth wrap around it. */
  static from(thrown: unknown): StorageError | undefined {
    if (thrown instanceof StorageError) return thrown;
    return thrown instanceof Error ? StorageError.from(thrown.cause) : undefined;
  }
}

export const cannotSave = (explanation: string, cause: unknown) =>
  new StorageError(`Promptgate cannot save anything, because ${explanation}, then try again.`, cause);

/** The database does not answer at all. */
export class DatabaseAway extends StorageError {
  constructor(
    /** Since it last answered. */
    readonly forMs: number,
    cause: unknown,
    outcome = 'nothing was changed. Try again in a moment, and tell an admin if it lasts',
  ) {
    super(`Promptgate cannot reach its database, so ${outcome}.`, cause);
  }
}

/** Whether the failure is an outage so young that what was known before it may still be used. */
export function isWithinGrace(thrown: unknown, graceMs: number): boolean {
  const error = StorageError.from(thrown);
  return error instanceof DatabaseAway && error.forMs < graceMs;
}
