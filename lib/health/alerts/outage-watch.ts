import { listAlerts } from '@/db/alerts';
import type { Database } from '@/db/database';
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

/** Raises an alert for a tier whose calls keep failing, and closes it at the tier's next answer. */
export class OutageWatch {
  private readonly streaks = new Map<string, number>();

  async watch(db: Database, records: RequestRecord[]): Promise<void> {
    const attempts = records
      .flatMap((record) => record.attempts)
      .filter(({ outcome }) => !NEUTRAL.includes(outcome));
    if (attempts.length === 0) return;
    const outages = (await listAlerts(db, { status: 'open' })).filter(({ kind }) => kind === 'outage');
    const open = new Map(outages.map((alert) => [alert.subject, alert]));

    for (const { tier, outcome } of attempts) {
      const cause = CAUSES[outcome];
      const streak = cause ? (this.streaks.get(tier) ?? 0) + 1 : 0;
      this.streaks.set(tier, streak);
      const alert = open.get(tier);
      if (alert && !cause) {
        await closeAlert(db, 'system', alert, 'recovered');
        open.delete(tier);
      } else if (!alert && streak >= FAULTS_IN_A_ROW) {
        const message = `${tier} has failed ${streak} calls in a row: ${cause}. This is the provider's fault, not a prompt's.`;
        open.set(tier, await openAlert(db, { kind: 'outage', subject: tier, message }));
      }
    }
  }
}
