import type { Database } from '@/db/database';
import { StorageError } from '@/db/storage-error';
import { deleteTierCallsUntil, insertTierCall, listTierCallsAfter } from '@/db/tier-calls';
import { MINUTE_MS, RateWindow } from './rate-window';
import type { Tier } from './tier';

/**
 * Holds the calls of all processes together to each tier's configured rate limit. A process keeps a copy of
 * the log, and so reads only what is new; while the database cannot be written, it goes by its copy alone.
 */
export class CallLog {
  private readonly copies = new Map<Tier, { window: RateWindow; lastId: number }>();

  constructor(private readonly db: Database) {}

  /** How long until a call of this size fits, as far as this process knows. */
  waitMs(tier: Tier, tokens: number): number {
    return this.copyOf(tier).window.waitMs(tokens, Date.now());
  }

  /** Counts a call if it fits now, and says whether it did. */
  async admit(tier: Tier, tokens: number): Promise<boolean> {
    if (!tier.rateLimit.requestsPerMinute && !tier.rateLimit.tokensPerMinute) return true;
    const { db } = this;
    const copy = this.copyOf(tier);

    try {
      return await db.transaction(async () => {
        for (const call of await listTierCallsAfter(db, tier.name, copy.lastId)) {
          copy.window.record(call.tokens, Date.parse(call.at));
          copy.lastId = call.id;
        }
        if (this.waitMs(tier, tokens) > 0) return false;
        copy.lastId = await insertTierCall(db, { tier: tier.name, at: new Date().toISOString(), tokens });
        copy.window.record(tokens, Date.now());
        return true;
      });
    } catch (error) {
      if (!StorageError.from(error)) throw error;
      const fits = this.waitMs(tier, tokens) === 0;
      if (fits) copy.window.record(tokens, Date.now());
      return fits;
    }
  }

  private copyOf(tier: Tier) {
    const copy = this.copies.get(tier) ?? { window: new RateWindow(tier.rateLimit), lastId: 0 };
    this.copies.set(tier, copy);
    return copy;
  }
}

export function expireTierCalls(db: Database): Promise<void> {
  return deleteTierCallsUntil(db, new Date(Date.now() - MINUTE_MS).toISOString());
}
