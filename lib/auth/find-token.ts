import { LRUCache } from 'lru-cache';
import { prepareTokenLookup } from '@/db/api-tokens';
import type { Database } from '@/db/database';
import { shareRead } from '@/db/share-read';
import { isWithinGrace } from '@/db/storage-error';

const MAX_REMEMBERED = 1000;

type FindToken = ReturnType<typeof prepareTokenLookup>;

/**
 * Finds a live token by its hash. The database is asked each time, so a revocation by any process holds at
 * once. Only while it is away, and for `graceMs` at most, does a token pass on its last verification.
 */
export function createTokenFinder(db: Database, graceMs: number): FindToken {
  const lookUp = prepareTokenLookup(db);
  if (!db.shared) return shareRead(lookUp);

  const verified = new LRUCache<string, NonNullable<Awaited<ReturnType<FindToken>>>>({ max: MAX_REMEMBERED });
  const verify = shareRead(async (hash: string) => {
    const token = await lookUp(hash);
    // Setting it to undefined forgets it.
    verified.set(hash, token);
    return token;
  });

  // A token that was revoked elsewhere, and not shown here since, must not come back with an outage.
  const verifyAll = shareRead(async () => {
    for (const hash of [...verified.rkeys()]) await verify(hash).catch(() => verified.delete(hash));
  });
  db.listen('access', () => void verifyAll());

  return (hash) =>
    verify(hash).catch((error: unknown) => {
      const token = isWithinGrace(error, graceMs) && verified.get(hash);
      if (!token) throw error;
      return token;
    });
}
