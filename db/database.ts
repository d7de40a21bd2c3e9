import { AsyncLocalStorage } from 'node:async_hooks';
import { drizzle, type SqliteRemoteDatabase } from 'drizzle-orm/sqlite-proxy';
import { migrate, refuseNewer } from './migrate';
import { Connection } from './sqlite-connection';
import { StorageError } from './storage-error';

export interface Database {
  /** For the queries in this folder only. */
  readonly orm: SqliteRemoteDatabase;
  /** Every query made inside `work` commits together or not at all. A nested call joins the outer one. */
  transaction<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Removes the last copies of deleted rows from the files. Call it outside a transaction. */
  eraseDeleted(): Promise<void>;
  /** Does so if another process kept the last try from finishing, or a crash may have. */
  finishErasing(): Promise<void>;
  close(): Promise<void>;
}

/**
 * better-sqlite3 is synchronous, so its own transactions cannot span an `await`. Here writes take turns on
 * one connection, and reads outside a transaction use a second one, which sees only committed rows.
 */
export function openDatabase(file: string, migrationsFolder: string): Database {
  refuseNewer(file, migrationsFolder);
  const writer = new Connection(file);
  migrate(writer.sqlite, migrationsFolder);
  const reader = new Connection(file);

  // `open` keeps a timer that was started inside a transaction from joining a later one.
  const scope = new AsyncLocalStorage<{ open: boolean }>();
  let lastTurn: Promise<unknown> = Promise.resolve();

  function inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = lastTurn.then(work);
    lastTurn = result.catch(() => undefined);
    return result;
  }

  async function atomically<Result>(work: () => Promise<Result>): Promise<Result> {
    const state = { open: true };
    try {
      writer.sqlite.exec('BEGIN IMMEDIATE');
      const result = await scope.run(state, async () => await work());
      writer.sqlite.exec('COMMIT');
      return result;
    } catch (error) {
      throw StorageError.from(error) ?? error;
    } finally {
      state.open = false;
      if (writer.sqlite.inTransaction) writer.sqlite.exec('ROLLBACK');
    }
  }

  let erased = false;
  const eraseDeleted = () =>
    inTurn(() => {
      erased = writer.truncateLog();
    });

  return {
    orm: drizzle(async (sql, params, method) => {
      if (scope.getStore()?.open) {
        // After a disk error SQLite may roll back by itself, and what followed would commit piece by piece.
        if (!writer.sqlite.inTransaction) throw new Error('The transaction has been rolled back');
        return writer.execute(sql, params, method);
      }
      if (reader.onlyReads(sql)) return reader.execute(sql, params, method);
      return inTurn(() => writer.execute(sql, params, method));
    }),
    transaction: (work) => (scope.getStore()?.open ? work() : inTurn(() => atomically(work))),
    eraseDeleted,
    finishErasing: async () => (erased ? undefined : eraseDeleted()),
    close: () =>
      inTurn(() => {
        reader.sqlite.close();
        writer.sqlite.close();
      }),
  };
}
