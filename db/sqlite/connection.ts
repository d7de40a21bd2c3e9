import Sqlite from 'better-sqlite3';
import { explainingFaults } from './errors';

const MAX_PREPARED_STATEMENTS = 500;

/** Does one piece of work on a connection, and closes it. */
export function closing<Result>(sqlite: Sqlite.Database, work: (sqlite: Sqlite.Database) => Result): Result {
  try {
    return work(sqlite);
  } finally {
    sqlite.close();
  }
}

/** One SQLite connection that answers Drizzle's queries and keeps its prepared statements. */
export class Connection {
  readonly sqlite: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();

  constructor(file: string) {
    this.sqlite = new Sqlite(file);
    this.sqlite.pragma('journal_mode = WAL');
    this.sqlite.pragma('synchronous = FULL');
    this.sqlite.pragma('foreign_keys = ON');
    // Deleted content is overwritten with zeros, so that an expired capture cannot be read from the file.
    this.sqlite.pragma('secure_delete = ON');
  }

  /** Empties the write-ahead log, which holds old pages. False if another process is using it. */
  truncateLog(): boolean {
    const patience = this.sqlite.pragma('busy_timeout', { simple: true });
    // Waiting for a long reader, such as a backup, would stall every request.
    this.sqlite.pragma('busy_timeout = 0');
    try {
      return this.sqlite.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0;
    } finally {
      this.sqlite.pragma(`busy_timeout = ${patience}`);
    }
  }

  /** A number that changes when another connection commits. Undefined while the file cannot be read. */
  countOthersCommits(): unknown {
    try {
      return this.prepare('PRAGMA data_version').pluck().get();
    } catch {
      return undefined;
    }
  }

  onlyReads(sql: string): boolean {
    return this.prepare(sql).readonly;
  }

  execute(sql: string, params: unknown[], method: 'run' | 'all' | 'values' | 'get'): { rows: unknown[] } {
    return explainingFaults(() => {
      const statement = this.prepare(sql);
      if (!statement.reader) {
        statement.run(params);
        return { rows: [] };
      }
      // For `get`, Drizzle expects the one row, or undefined, under the same name.
      const rows =
        method === 'get' ? (statement.raw().get(params) as unknown[]) : statement.raw().all(params);
      return { rows };
    });
  }

  private prepare(sql: string): Sqlite.Statement {
    let statement = this.statements.get(sql);
    if (!statement) {
      if (this.statements.size >= MAX_PREPARED_STATEMENTS) this.statements.clear();
      statement = this.sqlite.prepare(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }
}
