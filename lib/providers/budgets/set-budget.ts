import { z } from 'zod';
import { findBudget, saveBudget } from '@/db/budgets';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import { formatDollars } from '../cost';
import { describeProvider, type ProviderParts, type ProviderStanding, tiersOf } from '../describe-providers';

const AMOUNT = 'Use US dollars from 0 to 1000000, such as 25 or 0.5, or null for no budget.';

export const budgetSchema = z.strictObject({
  daily_usd: z.number(AMOUNT).min(0, AMOUNT).max(1_000_000, AMOUNT).nullable(),
});

export async function setBudget(
  parts: ProviderParts,
  by: Doer,
  provider: string,
  dailyUsd: number | null,
): Promise<ProviderStanding> {
  const { db, registry, ledger } = parts;
  // A key alone brings named-only models whose price is unknown. Under a budget, those are not called.
  const unpriced = tiersOf(registry, provider).find(({ price, targetedOnly }) => !price && !targetedOnly);
  if (unpriced && dailyUsd !== null) {
    const message = `${unpriced.name} has no price, so a budget could not hold it. Give it one in the providers file, or remove it there.`;
    throw new AppError('conflict', message);
  }
  // Other processes know only what is stored.
  await ledger.flush();
  await db.transaction(async () => {
    const before = await findBudget(db, provider);
    if (before === dailyUsd) return;
    await saveBudget(db, provider, dailyUsd);
    await recordEvent(db, by, {
      action: dailyUsd === null ? 'budget.removed' : 'budget.set',
      subject: provider,
      summary:
        dailyUsd === null
          ? `removed the daily budget of ${provider}`
          : `set the daily budget of ${provider} to ${formatDollars(dailyUsd)}`,
      details: { before, after: dailyUsd },
    });
  });
  return describeProvider(parts, provider);
}
