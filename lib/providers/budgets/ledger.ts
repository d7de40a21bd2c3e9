import {
  addSpend,
  budgetReader,
  type Charge,
  deleteReservation,
  insertReservation,
  readSpend,
} from '@/db/budgets';
import type { Database } from '@/db/database';
import { isWithinGrace } from '@/db/storage-error';
import type { Logger } from '@/lib/telemetry/logger';
import { roundCost } from '../cost';
import type { ModelRequest } from '../provider';
import type { Tier } from '../tier';
import { costBound } from './cost-bound';
import { today } from './day';
import { SpendBuffer } from './spend-buffer';

/** Leave to make one call. */
export interface Reservation {
  /** Replaces it with what the call cost. With null, for a cost that is not known, all of it is spent. */
  settle(usd: number | null): Promise<void>;
}

export interface Refusal {
  /** `held`: the call would fit but for the reservations of other calls that are under way. */
  reason: 'exhausted' | 'held' | 'unpriced';
  provider: string;
  dailyUsd: number;
}

const total = (amounts: number[]) => roundCost(amounts.reduce((sum, usd) => sum + usd, 0));

/** Counts what each provider spends in a day, and holds those that have a budget to it. */
export class Ledger {
  private readonly buffer: SpendBuffer;
  private readonly readBudget: ReturnType<typeof budgetReader>;
  /** Calls that began without a budget. They count against one that is set before they end. */
  private readonly unreserved = new Set<{ provider: string; day: string; bound(): number }>();
  private readonly lastSeenWithoutBudget = new Set<string>();

  constructor(private readonly parts: { db: Database; logger: Logger; timeoutMs: number; graceMs: number }) {
    this.buffer = new SpendBuffer(parts);
    this.readBudget = budgetReader(parts.db);
  }

  async reserve({ provider, price }: Tier, request: ModelRequest): Promise<Reservation | Refusal> {
    const { db, timeoutMs } = this.parts;
    const dailyUsd = await this.budgetOf(provider);
    if (dailyUsd === null) return this.track(provider, () => (price ? costBound(price, request) : 0));
    if (!price) return { reason: 'unpriced', provider, dailyUsd };

    const usd = costBound(price, request);
    return db.transaction(async () => {
      const day = today();
      const { spent, reserved } = await this.standing(provider, day);
      if (total([spent, usd]) > dailyUsd) return { reason: 'exhausted', provider, dailyUsd };
      if (total([spent, reserved, usd]) > dailyUsd) return { reason: 'held', provider, dailyUsd };
      const expires = new Date(Date.now() + timeoutMs).toISOString();
      const id = await insertReservation(db, { provider, day, usd, expires });
      return { settle: (cost: number | null) => this.settle(id, { provider, day, usd: cost ?? usd }) };
    });
  }

  /** Dollars spent, and dollars reserved by calls under way. Read in one transaction, so that none is missed. */
  standing(provider: string, day = today()): Promise<{ spent: number; reserved: number }> {
    const { db } = this.parts;
    return db.transaction(async () => {
      const { settled, unsettled } = await readSpend(db, provider, day);
      const now = new Date().toISOString();
      const abandoned = unsettled.filter(({ expires }) => expires <= now).map(({ usd }) => usd);
      const open = unsettled.filter(({ expires }) => expires > now).map(({ usd }) => usd);
      const early = [...this.unreserved].filter((call) => call.provider === provider && call.day === day);
      return {
        spent: total([settled, this.buffer.unstored(provider, day), ...abandoned]),
        reserved: total([...open, ...early.map((call) => call.bound())]),
      };
    });
  }

  flush(): Promise<void> {
    return this.buffer.flush();
  }

  /** Early in an outage, a provider that had no budget can go on. One that has cannot be held to it. */
  private async budgetOf(provider: string): Promise<number | null> {
    try {
      const dailyUsd = await this.readBudget(provider);
      this.lastSeenWithoutBudget[dailyUsd === null ? 'add' : 'delete'](provider);
      return dailyUsd;
    } catch (error) {
      if (isWithinGrace(error, this.parts.graceMs) && this.lastSeenWithoutBudget.has(provider)) return null;
      throw error;
    }
  }

  private track(provider: string, bound: () => number): Reservation {
    const call = { provider, day: today(), bound };
    this.unreserved.add(call);
    return {
      settle: async (usd) => {
        this.unreserved.delete(call);
        this.buffer.add({ provider, day: call.day, usd: usd ?? bound() });
      },
    };
  }

  private async settle(id: number, charge: Charge): Promise<void> {
    const { db, logger } = this.parts;
    try {
      await db.transaction(async () => {
        await deleteReservation(db, id);
        await addSpend(db, charge);
      });
    } catch (error) {
      // The answer has been paid for, so the caller gets it. The reservation stands in for its cost.
      logger.error({ error }, 'a reservation could not be settled');
    }
  }
}
