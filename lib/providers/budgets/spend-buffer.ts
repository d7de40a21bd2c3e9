import { addSpend, type Charge } from '@/db/budgets';
import type { Database } from '@/db/database';
import { Flusher } from '@/lib/telemetry/flusher';
import type { Logger } from '@/lib/telemetry/logger';

const FLUSH_AFTER_MS = 1000;

/** Gathers the spend of providers that have no budget, and stores it off the request's path. */
export class SpendBuffer {
  private readonly waiting = new Map<string, Charge>();
  private readonly flusher = new Flusher(() => this.store(), FLUSH_AFTER_MS);

  constructor(private readonly parts: { db: Database; logger: Logger }) {}

  add(charge: Charge): void {
    if (charge.usd === 0) return;
    const key = `${charge.provider} ${charge.day}`;
    const usd = this.unstored(charge.provider, charge.day) + charge.usd;
    if (usd > 0) this.waiting.set(key, { ...charge, usd });
    else this.waiting.delete(key);
    if (charge.usd > 0) this.flusher.soon();
  }

  unstored(provider: string, day: string): number {
    return this.waiting.get(`${provider} ${day}`)?.usd ?? 0;
  }

  /** It never rejects, and tries again after a failure. */
  flush(): Promise<void> {
    return this.flusher.now();
  }

  private async store(): Promise<void> {
    try {
      for (const charge of [...this.waiting.values()]) {
        await addSpend(this.parts.db, charge);
        // Subtracted and not deleted, since more may have come meanwhile.
        this.add({ ...charge, usd: -charge.usd });
      }
    } catch (error) {
      this.parts.logger.error({ error }, 'spend could not be stored');
      this.flusher.soon();
    }
  }
}
