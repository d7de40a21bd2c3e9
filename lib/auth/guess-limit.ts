import { RateLimit } from './rate-limit';

const failures = (uses: number) => new RateLimit({ uses, minutes: 15, cause: 'Too many wrong passwords.' });

/**
 * Limits wrong passwords. The tightest limit is on one account from one address, so that a stranger
 * cannot lock its owner out; the wider ones stop guesses that are spread over accounts or addresses.
 */
export class GuessLimit {
  private readonly byBoth = failures(10);
  private readonly byAddress = failures(50);
  private readonly byAccount = failures(100);

  /** Counts a guess before it is checked, so that parallel ones count too. Call the result if it was right. */
  take(address: string, email: string): () => void {
    const taken: (() => void)[] = [];
    const takeBack = () => {
      for (const undo of taken) undo();
    };
    try {
      taken.push(this.byAddress.take(address));
      taken.push(this.byBoth.take(`${address} ${email}`));
      taken.push(this.byAccount.take(email));
    } catch (error) {
      takeBack();
      throw error;
    }
    return takeBack;
  }
}
