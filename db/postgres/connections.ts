import { Socket } from 'node:net';
import { type ClientConfig, Pool, type PoolClient } from 'pg';
import type { Topic } from '../database';
import { DatabaseAway, StorageError } from '../storage-error';
import type { Transaction } from '../write-turns';
import { isGone, refusalToSave } from './errors';
import { CHANNEL } from './lifeline';
import { fromStored, toStored } from './text';
import { BEGIN_WRITING } from './write-lock';

const POOL_SIZE = 8;
/** For one connection that hangs while the database answers others. */
const QUERY_TIMEOUT_MS = 60_000;

const UNCERTAIN = 'this may or may not have been saved. Look whether it was before you try again';

export interface PostgresTransaction extends Transaction {
  query(sql: string, params: unknown[]): Promise<unknown[][]>;
}

/** The pool through which every query goes. Failures of the database leave it as a `StorageError`. */
export class Connections {
  private readonly pool: Pool;
  private readonly sockets = new Set<Socket>();
  private lastAnswer = performance.now();
  private outage: { cause: unknown } | undefined;

  constructor(config: ClientConfig) {
    this.pool = new Pool({
      ...config,
      max: POOL_SIZE,
      query_timeout: QUERY_TIMEOUT_MS,
      stream: () => {
        const socket = new Socket().once('close', () => this.sockets.delete(socket));
        this.sockets.add(socket);
        // The pool connects afresh for those who were in its queue when the outage began.
        if (this.outage) setImmediate(() => socket.destroy());
        return socket;
      },
    });
    // Unheard, these events would end the process. The query that meets a broken connection reports it.
    this.pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  }

  get suspended(): boolean {
    return this.outage !== undefined;
  }

  /** Fails the queries that are waiting, and every new one at once, until `resume`. */
  suspend(cause: unknown): void {
    this.outage = { cause };
    for (const socket of this.sockets) socket.destroy();
  }

  resume(): void {
    this.outage = undefined;
  }

  async read(sql: string, params: unknown[]): Promise<unknown[][]> {
    const [client, rows] = await this.take((client) => this.query(client, sql, params));
    client.release();
    return rows;
  }

  async begin(): Promise<PostgresTransaction> {
    const [client] = await this.take((client) => this.answered(() => client.query(BEGIN_WRITING)));
    let [committed, unfit] = [false, false];
    const noting = (error: unknown): never => {
      // After a failover, a new connection may find the primary where this one has a standby.
      unfit ||= error instanceof StorageError;
      throw error;
    };
    return {
      query: (sql, params) => this.query(client, sql, params).catch(noting),
      commit: async (announced: Topic[]) => {
        for (const topic of announced) {
          await this.query(client, 'SELECT pg_notify($1, $2)', [CHANNEL, topic]).catch(noting);
        }
        const { command } = await this.answered(() => client.query('COMMIT'), UNCERTAIN).catch(noting);
        // PostgreSQL answers so, and with no error, if a statement failed and its failure was caught.
        if (command === 'ROLLBACK') throw new Error('The transaction has been rolled back');
        committed = true;
      },
      async end() {
        if (!committed && !unfit) await client.query('ROLLBACK').catch(() => (unfit = true));
        client.release(unfit);
      },
    };
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  /** Gives a connection on which `first` has worked. Idle ones may have died unnoticed, so it tries others. */
  private async take<Result>(first: (client: PoolClient) => Promise<Result>): Promise<[PoolClient, Result]> {
    for (let triesLeft = this.pool.idleCount; ; triesLeft--) {
      const client = await this.explained(() => this.pool.connect());
      try {
        return [client, await first(client)];
      } catch (error) {
        client.release(true);
        if (!(error instanceof DatabaseAway) || triesLeft <= 0) throw error;
      }
    }
  }

  private async query(client: PoolClient, text: string, params: unknown[]): Promise<unknown[][]> {
    const values = params.map(toStored);
    const { rows } = await this.answered(() => client.query({ text, values, rowMode: 'array' }));
    return rows.map((row) => row.map(fromStored));
  }

  private async answered<Result>(ask: () => Promise<Result>, outcome?: string): Promise<Result> {
    const result = await this.explained(ask, outcome);
    this.lastAnswer = performance.now();
    return result;
  }

  private async explained<Result>(ask: () => Promise<Result>, outcome?: string): Promise<Result> {
    if (this.outage) throw new DatabaseAway(performance.now() - this.lastAnswer, this.outage.cause);
    try {
      return await ask();
    } catch (error) {
      if (isGone(error)) throw new DatabaseAway(performance.now() - this.lastAnswer, error, outcome);
      throw refusalToSave(error) ?? error;
    }
  }
}
