import type { Database } from '@/db/database';
import { libraryRevisionReader } from '@/db/library-revision';

const LOOK_EVERY_MS = 15;

export interface Watcher {
  /** Called at once with the present revision, and again whenever it has changed. */
  revised(revision: number): void;
  ended(): void;
}

/**
 * Tells watchers when anything that resolves may have changed. While there are any, it reads the revision
 * from the database, which costs microseconds and also sees the writes of other processes.
 */
export class LibraryWatch {
  private readonly watchers = new Map<Watcher, number | undefined>();
  private readonly readRevision: () => Promise<number>;
  private timer: NodeJS.Timeout | undefined;
  private ended = false;

  constructor(db: Database) {
    this.readRevision = libraryRevisionReader(db);
  }

  get size(): number {
    return this.watchers.size;
  }

  add(watcher: Watcher): void {
    if (this.ended) watcher.ended();
    else this.watchers.set(watcher, undefined);
    this.schedule(0);
  }

  remove(watcher: Watcher): void {
    this.watchers.delete(watcher);
  }

  /** For a shutdown, which would otherwise wait for streams that never finish. */
  end(): void {
    this.ended = true;
    clearTimeout(this.timer);
    for (const watcher of this.watchers.keys()) watcher.ended();
    this.watchers.clear();
  }

  private schedule(delayMs: number): void {
    if (this.watchers.size > 0) this.timer ??= setTimeout(() => this.look(), delayMs).unref();
  }

  private async look(): Promise<void> {
    // A failed read is tried again at the next look; requests report the database's trouble.
    const revision = await this.readRevision().catch(() => undefined);
    for (const [watcher, told] of this.watchers) {
      if (revision === undefined || told === revision) continue;
      this.watchers.set(watcher, revision);
      watcher.revised(revision);
    }
    this.timer = undefined;
    this.schedule(LOOK_EVERY_MS);
  }
}
