import { LRUCache } from 'lru-cache';
import type { Database } from '@/db/database';
import { findRateWindow, type RateWindowRow, returnUse, saveRateWindow } from '@/db/rate-windows';
import { StorageError } from '@/db/storage-error';
import { AppError } from '@/lib/errors/app-error';
import { hashSecret } from './secrets';

const MAX_KEYS_IN_MEMORY = 20_000;

export class RateLimited extends AppError {
  constructor(
    cause: string,
    readonly retryAfterSeconds: number,
  ) {
    const wait = retryAfterSeconds > 60 ? `${Math.ceil(retryAfterSeconds / 60)} minutes` : 'a minute at most';
    super('rate_limit', `${cause} Wait ${wait}, then try again.`);
  }
}

interface Rule {
  name: string;
  uses: number;
  minutes: number;
  cause: string;
}

/** Takes a use back. */
export type Refund = () => Promise<unknown>;

function withOneMoreUse(
  rule: Rule,
  key: string,
  last: RateWindowRow | undefined,
  now: number,
): RateWindowRow {
  const leftMs = last ? Date.parse(last.ends) - now : 0;
  if (!last || leftMs <= 0)
    return { key, uses: 1, ends: new Date(now + rule.minutes * 60_000).toISOString() };
  if (last.uses >= rule.uses) throw new RateLimited(rule.cause, Math.ceil(leftMs / 1000));
  return { ...last, uses: last.uses + 1 };
}

/**
 * Allows each subject so many uses in a window that starts with its first. The count is in the database, for
 * all replicas. While that cannot be written, each process goes on from the last count that it saw.
 */
export class RateLimit {
  private readonly lastSeen = new LRUCache<string, RateWindowRow>({
    // Not `max`, which would take all the memory at once.
    maxSize: MAX_KEYS_IN_MEMORY,
    sizeCalculation: () => 1,
  });

  constructor(
    private readonly db: Database,
    private readonly rule: Rule,
  ) {}

  /** Counts one use, or throws `RateLimited`. */
  async take(subject: string, now = Date.now()): Promise<Refund> {
    const { db, rule, lastSeen } = this;
    const key = hashSecret(`${rule.name} ${subject}`);
    const next = async () => withOneMoreUse(rule, key, await findRateWindow(db, key), now);
    const unlessStorage = (error: unknown): undefined => {
      if (!StorageError.from(error)) throw error;
    };

    // Asked twice, so that a flood of refused requests never takes the write lock.
    const stored = await next()
      .then(() =>
        db.transaction(async () => {
          const window = await next();
          await saveRateWindow(db, window);
          return window;
        }),
      )
      .catch(unlessStorage);
    const window = stored ?? withOneMoreUse(rule, key, lastSeen.get(key), now);
    lastSeen.set(key, window);

    return async () => {
      const seen = lastSeen.get(key);
      if (seen?.ends === window.ends) seen.uses--;
      if (stored) await returnUse(db, stored).catch(unlessStorage);
    };
  }
}
