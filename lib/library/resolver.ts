import { LRUCache } from 'lru-cache';
import type { Database } from '@/db/database';
import { libraryRevisionReader, listPromptsRevisedSince } from '@/db/library-revision';
import { shareRead } from '@/db/share-read';
import { isWithinGrace } from '@/db/storage-error';
import { formatReference, promptName } from './names';
import type { Reference } from './reference';
import { type ResolvedPrompt, resolveAfresh } from './resolved-prompt';

/** Counted in the characters of the prompts as JSON. */
const CACHE_SIZE = 24_000_000;

export type Resolver = (reference: Reference, options?: { fallback?: boolean }) => Promise<ResolvedPrompt>;

interface Entry {
  reference: Reference;
  fallback: boolean;
  /** The database's count when it was loaded. After another, it is kept only for an outage. */
  reconnections: number;
  /** A promise until it is known, so that a crowd of readers shares one lookup. A failure is not kept. */
  prompt: ResolvedPrompt | Promise<ResolvedPrompt>;
}

const keyOf = (reference: Reference, fallback: boolean) => `${formatReference(reference)} ${fallback}`;

/**
 * The one way from a reference to a prompt, for every reader. Each call checks the library's revision, so the
 * cache is never stale, whichever process made the write. Only while the database is away, and for `graceMs`
 * at most, does it answer unchecked. Not for use inside a transaction, whose rows may be rolled back.
 */
export function createResolver(db: Database, graceMs: number): Resolver {
  const readRevision = libraryRevisionReader(db);
  const cache = new LRUCache<string, Entry>({ maxSize: CACHE_SIZE });
  let known = 0;

  function load(reference: Reference, fallback: boolean): Promise<ResolvedPrompt> {
    const key = keyOf(reference, fallback);
    const reconnections = db.reconnections();
    const entry = { reference, fallback, reconnections, prompt: resolveAfresh(db, reference, fallback) };
    const isCurrent = () => cache.peek(key) === entry;
    cache.set(key, entry, { size: 1 });
    entry.prompt.then(
      (prompt) =>
        isCurrent() && cache.set(key, { ...entry, prompt }, { size: JSON.stringify(prompt).length }),
      () => isCurrent() && cache.delete(key),
    );
    return entry.prompt;
  }

  const catchUp = shareRead(async () => {
    const revision = await readRevision();
    // It goes back only when the database does, as after a restore.
    if (revision < known) cache.clear();
    if (revision > known && cache.size > 0) {
      const revised = new Set((await listPromptsRevisedSince(db, known)).map(promptName));
      const outdated = [...cache.values()].filter(({ reference }) => revised.has(promptName(reference)));
      // Loaded again and not just dropped, so that an outage finds them here.
      for (const { reference, fallback } of outdated) void load(reference, fallback);
    }
    known = revision;
  });
  // A reader would meet the same failure, and report it.
  db.listen('library', () => void (cache.size > 0 && catchUp().catch(() => undefined)));

  return async (reference, { fallback = false } = {}) => {
    const key = keyOf(reference, fallback);
    try {
      await catchUp();
    } catch (error) {
      const kept = isWithinGrace(error, graceMs) && cache.get(key);
      if (!kept) throw error;
      return kept.prompt;
    }
    const entry = cache.get(key);
    return entry?.reconnections === db.reconnections() ? entry.prompt : load(reference, fallback);
  };
}
