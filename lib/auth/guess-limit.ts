import type { Database } from '@/db/database';
import { RateLimit, type Refund } from './rate-limit';

/**
 * Limits wrong passwords. The tightest limit is on one account from one address, so that a stranger
 * cannot lock its owner out; the wider ones stop guesses that are spread over accounts or addresses.
 */
export class GuessLimit {
  private readonly byBoth: RateLimit;
  private readonly byAddress: RateLimit;
  private readonly byAccount: RateLimit;

  constructor(db: Database) {
    const failures = (name: string, uses: number) =>
      new RateLimit(db, { name, uses, minutes: 15, cause: 'Too many wrong passwords.' });
    this.byBoth = failures('guesses', 10);
    this.byAddress = failures('guesses-from', 50);
    this.byAccount = failures('guesses-at', 100);
  }

  /** Counts a guess before it is checked, so that parallel ones count too. Call the result if it was right. */
  async take(address: string, email: string): Promise<Refund> {
    const taken: Refund[] = [];
    const refund = () => Promise.all(taken.map((undo) => undo()));
    try {
      taken.push(await this.byBoth.take(`${address} ${email}`));
      taken.push(await this.byAddress.take(address));
      taken.push(await this.byAccount.take(email));
    } catch (error) {
      await refund();
      throw error;
    }
    return refund;
  }
}
