import type { Database } from '@/db/database';
import { libraryRevisionReader } from '@/db/library-revision';
import { shareRead } from '@/db/share-read';

/** For an announcement that a failed read, or a pooler in front of the database, has swallowed. */
const LOOK_EVERY_MS = 1000;

export interface Watcher {
  /** Called at once with the present revision, and again whenever the library may have changed. */
  revised(revision: number): void;
  ended(): void;
}

/** Tells watchers when anything that resolves may have changed, in this process or another. */
export class LibraryWatch {
  /** Each with the state of the library that it was last told of. */
  private readonly watchers = new Map<Watcher, string | undefined>();
  private readonly readRevision: () => Promise<number>;
  private readonly timer = setInterval(() => this.look(), LOOK_EVERY_MS).unref();
  private ended = false;

  constructor(private readonly db: Database) {
    this.readRevision = shareRead(libraryRevisionReader(db));
    db.listen('library', () => this.look());
  }

  get size(): number {
    return this.watchers.size;
  }

  add(watcher: Watcher): void {
    if (this.ended) watcher.ended();
    else this.watchers.set(watcher, undefined);
    void this.look([watcher]);
  }

  remove(watcher: Watcher): void {
    this.watchers.delete(watcher);
  }

  /** For a shutdown, which would otherwise wait for streams that never finish. */
  end(): void {
    this.ended = true;
    clearInterval(this.timer);
    for (const watcher of this.watchers.keys()) watcher.ended();
    this.watchers.clear();
  }

  private async look(watchers = [...this.watchers.keys()]): Promise<void> {
    if (watchers.length === 0) return;
    const reconnections = this.db.reconnections();
    // Requests report the database's trouble.
    const revision = await this.readRevision().catch(() => undefined);
    if (revision === undefined) return;
    const state = `${reconnections} ${revision}`;
    for (const watcher of watchers) {
      if (!this.watchers.has(watcher) || this.watchers.get(watcher) === state) continue;
      this.watchers.set(watcher, state);
      watcher.revised(revision);
    }
  }
}
