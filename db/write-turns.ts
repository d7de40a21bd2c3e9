import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { TOPICS, type Topic } from './database';
import { StorageError } from './storage-error';

/** A transaction that holds the database's one write lock. */
export interface Transaction {
  commit(announced: Topic[]): void | Promise<void>;
  /** Rolls back whatever has not been committed. It never fails. */
  end(): void | Promise<void>;
}

/**
 * Has a process's writes take turns, and carries the open transaction along with the code that runs in it,
 * so that services compose writes without passing a handle around.
 */
export class WriteTurns<Open extends Transaction> {
  private readonly scope = new AsyncLocalStorage<{ open?: Open; announced: Set<Topic> }>();
  private readonly listeners = new EventEmitter<Record<Topic, []>>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly begin: () => Open | Promise<Open>) {}

  /** The transaction that the caller is in. */
  get current(): Open | undefined {
    return this.scope.getStore()?.open;
  }

  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }

  readonly transaction = <Result>(work: () => Promise<Result>): Promise<Result> =>
    this.current ? work() : this.inTurn(() => this.atomically(work));

  readonly announce = (topic: Topic): Promise<void> =>
    this.transaction(async () => void this.scope.getStore()?.announced.add(topic));

  readonly listen = (topic: Topic, hear: () => void): void => void this.listeners.on(topic, hear);

  /** Tells this process's listeners. Without topics, anything may have changed. */
  tell(topics: Iterable<Topic> = TOPICS): void {
    for (const topic of topics) this.listeners.emit(topic);
  }

  private async atomically<Result>(work: () => Promise<Result>): Promise<Result> {
    const state: { open?: Open; announced: Set<Topic> } = { announced: new Set() };
    let transaction: Open | undefined;
    try {
      transaction = await this.begin();
      state.open = transaction;
      // A timer that was started inside the transaction keeps its scope, and must not find it open.
      const result = await this.scope.run(state, async () => await work()).finally(() => delete state.open);
      await transaction.commit([...state.announced]);
      this.tell(state.announced);
      return result;
    } catch (error) {
      throw StorageError.from(error) ?? error;
    } finally {
      await transaction?.end();
      // Before Node.js 24, a scope slows every promise in the process for as long as it is enabled.
      this.scope.disable();
    }
  }
}
