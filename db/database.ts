import type { SqliteRemoteDatabase } from 'drizzle-orm/sqlite-proxy';
import type { Tables } from './tables';

/** What a write can announce: that what resolves has changed, or that a token or its owner has. */
export const TOPICS = ['library', 'access'] as const;

export type Topic = (typeof TOPICS)[number];

/**
 * For the queries in this folder only. Drizzle's builders for the two dialects have the same methods but no
 * common type, so queries are checked against SQLite's, and the tests run them on both.
 */
export interface Queries {
  readonly dialect: 'sqlite' | 'pg';
  readonly orm: Pick<SqliteRemoteDatabase, 'select' | 'selectDistinct' | 'insert' | 'update' | 'delete'>;
  readonly tables: Tables;
}

export interface Database extends Queries {
  /** Whether other servers may be using it at the same time. */
  readonly shared: boolean;
  /**
   * Every query made inside `work` commits together or not at all. A nested call joins the outer one.
   * Transactions take turns, across all processes, so what one reads stays true until it commits.
   */
  transaction<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Tells the listeners in every process, once the transaction around it has committed. */
  announce(topic: Topic): Promise<void>;
  /** `hear` is also called whenever an announcement may have been missed. It must not throw. */
  listen(topic: Topic, hear: () => void): void;
  /**
   * Raised each time that contact is made again. What answers then may be a standby which lacks the last
   * writes, and whose counters have since reached the same numbers by other writes.
   */
  reconnections(): number;
  /** Rejects unless the database answers. */
  ping(): Promise<void>;
  /** Removes the last copies of deleted rows from the files, where it can. Call it outside a transaction. */
  eraseDeleted(): Promise<void>;
  /** Does so if another process kept the last try from finishing, or a crash may have. */
  finishErasing(): Promise<void>;
  close(): Promise<void>;
}
