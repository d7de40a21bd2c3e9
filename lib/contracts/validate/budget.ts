import { AppError } from '@/lib/errors/app-error';

/** A step is about a microsecond of work, or one error that has to be remembered. */
const MAX_STEPS = 1_000_000;
/** Instructions times characters. A match cannot be interrupted, so its worst case is weighed beforehand. */
const MAX_MATCH = 20_000_000;

export function tooMuchWork(): AppError {
  return new AppError(
    'too_large',
    'The value is too large or too deeply nested to be checked against this schema. Send less, or simplify the schema.',
  );
}

/** The work that one validation may do. When it runs out there is no verdict, rather than a stalled server. */
export class Budget {
  private left = MAX_STEPS;

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw tooMuchWork();
  }

  /** Most matches cost far less than their worst case, so they are charged the processor time that they took. */
  match(worstCase: number, test: () => boolean): boolean {
    if (worstCase > MAX_MATCH) throw tooMuchWork();
    const start = process.cpuUsage();
    const matched = test();
    const { user, system } = process.cpuUsage(start);
    this.spend(1 + Math.min(user + system, worstCase));
    return matched;
  }
}
