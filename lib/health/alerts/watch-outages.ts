import { listAlerts } from '@/db/alerts';
import type { Database } from '@/db/database';
import { readInstanceValue, writeInstanceValue } from '@/db/instance-values';
import type { Attempt } from '@/lib/engine/envelope';
import type { RequestRecord } from '../request-record';
import { closeAlert, openAlert } from './alert';

const FAULTS_IN_A_ROW = 5;

const CAUSES: Partial<Record<Attempt['outcome'], string>> = {
  auth: 'its credential is refused or out of credit',
  rate_limit: 'it is rate limited',
  timeout: 'it does not answer in time',
  unavailable: 'it is unavailable',
  empty: 'it sends empty answers',
};

/** These say nothing about the provider, either way. */
const NEUTRAL: Attempt['outcome'][] = ['cancelled', 'rejected'];

/**
 * Raises an alert for a tier whose calls keep failing, and closes it at the tier's next answer. The calls of
 * all replicas make one streak. Call it in a transaction.
 */
export async function watchOutages(db: Database, records: RequestRecord[]): Promise<void> {
  const attempts = records
    .flatMap((record) => record.attempts)
    .filter(({ outcome }) => !NEUTRAL.includes(outcome));
  for (const tier of new Set(attempts.map((attempt) => attempt.tier))) {
    await watchTier(
      db,
      tier,
      attempts.filter((attempt) => attempt.tier === tier),
    );
  }
}

async function watchTier(db: Database, tier: string, attempts: Pick<Attempt, 'outcome'>[]): Promise<void> {
  const before = Number((await readInstanceValue(db, `failure_streak:${tier}`)) ?? 0);
  let alert = (await listAlerts(db, { status: 'open', subject: tier })).find(({ kind }) => kind === 'outage');
  let streak = before;

  for (const { outcome } of attempts) {
    const cause = CAUSES[outcome];
    streak = cause ? streak + 1 : 0;
    if (alert && !cause) {
      await closeAlert(db, 'system', alert, 'recovered');
      alert = undefined;
    } else if (!alert && streak >= FAULTS_IN_A_ROW) {
      const message = `${tier} has failed ${streak} calls in a row: ${cause}. This is the provider's fault, not a prompt's.`;
      alert = await openAlert(db, { kind: 'outage', subject: tier, message });
    }
  }
  if (streak !== before) await writeInstanceValue(db, `failure_streak:${tier}`, String(streak));
}
