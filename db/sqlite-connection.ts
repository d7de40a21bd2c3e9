import Sqlite from 'better-sqlite3';

const MAX_PREPARED_STATEMENTS = 500;

/** One SQLite connection that answers Drizzle's queries and keeps its prepared statements. */
export class Connection {
  readonly sqlite: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();

  constructor(file: string) {
    this.sqlite = new Sqlite(file);
    this.sqlite.pragma('journal_mode = WAL');
    this.sqlite.pragma('synchronous = FULL');
    this.sqlite.pragma('foreign_keys = ON');
  }

  onlyReads(sql: string): boolean {
    return this.prepare(sql).readonly;
  }

  execute(sql: string, params: unknown[], method: 'run' | 'all' | 'values' | 'get'): { rows: unknown[] } {
    const statement = this.prepare(sql);
    if (!statement.reader) {
      statement.run(params);
      return { rows: [] };
    }
    // For `get`, Drizzle expects the one row, or undefined, under the same name.
    return {
      rows: method === 'get' ? (statement.raw().get(params) as unknown[]) : statement.raw().all(params),
    };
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
