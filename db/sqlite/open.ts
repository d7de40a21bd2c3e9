import { drizzle } from 'drizzle-orm/sqlite-proxy';
import type { Database } from '../database';
import { tables } from '../tables';
import { WriteTurns } from '../write-turns';
import { Connection } from './connection';
import { explainingFaults } from './errors';
import { migrate, refuseNewer } from './migrate';

const LOOK_FOR_OTHERS_MS = 100;

/**
 * better-sqlite3 is synchronous, so its own transactions cannot span an `await`. Here writes take turns on
 * one connection, and reads outside a transaction use a second one, which sees only committed rows.
 */
export function openSqlite(file: string, migrationsFolder: string): Database {
  refuseNewer(file, migrationsFolder);
  const writer = new Connection(file);
  migrate(writer.sqlite, migrationsFolder);
  const reader = new Connection(file);

  const command = (sql: string) => void explainingFaults(() => writer.sqlite.exec(sql));
  const turns = new WriteTurns(() => {
    command('BEGIN IMMEDIATE');
    return {
      commit: () => command('COMMIT'),
      end: () => (writer.sqlite.inTransaction ? command('ROLLBACK') : undefined),
    };
  });

  // A file has no way to announce anything, but it can say that another process has committed.
  let seen = writer.countOthersCommits();
  const looking = setInterval(() => {
    const count = writer.countOthersCommits();
    if (count !== seen) turns.tell();
    seen = count;
  }, LOOK_FOR_OTHERS_MS).unref();

  let erased = false;
  const eraseDeleted = () =>
    turns.inTurn(() => {
      erased = explainingFaults(() => writer.truncateLog());
    });

  return {
    dialect: 'sqlite',
    tables,
    orm: drizzle(async (sql, params, method) => {
      if (turns.current) {
        // After a disk error SQLite may roll back by itself, and what followed would commit piece by piece.
        if (!writer.sqlite.inTransaction) throw new Error('The transaction has been rolled back');
        return writer.execute(sql, params, method);
      }
      if (reader.onlyReads(sql)) return reader.execute(sql, params, method);
      return turns.inTurn(() => writer.execute(sql, params, method));
    }),
    shared: false,
    transaction: turns.transaction,
    announce: turns.announce,
    listen: turns.listen,
    reconnections: () => 0,
    ping: async () => void reader.execute('SELECT 1 FROM library_revision', [], 'all'),
    eraseDeleted,
    finishErasing: async () => (erased ? undefined : eraseDeleted()),
    close: () =>
      turns.inTurn(() => {
        clearInterval(looking);
        reader.sqlite.close();
        writer.sqlite.close();
      }),
  };
}
