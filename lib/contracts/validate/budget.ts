import { AppError } from '@/lib/errors/app-error';

/** A step can leave an error behind, so this bounds memory. */
const MAX_STEPS = 1_000_000;
/** Of the processor, not the clock, so that a busy machine gives the same verdicts. */
const MAX_MICROSECONDS = 1_500_000;
const STEPS_BETWEEN_READINGS = 100;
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
  private readonly start = process.cpuUsage();
  private steps = 0;
  private nextReading = STEPS_BETWEEN_READINGS;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw tooMuchWork();
    if (this.steps >= this.nextReading) this.checkTime();
  }

  /** Call before matching a text against a pattern of that size. */
  allowMatch(size: number, text: string): void {
    if (size * text.length > MAX_MATCH) throw tooMuchWork();
    this.checkTime();
  }

  checkTime(): void {
    const { user, system } = process.cpuUsage(this.start);
    if (user + system > MAX_MICROSECONDS) throw tooMuchWork();
    this.nextReading = this.steps + STEPS_BETWEEN_READINGS;
  }
}
