import { onTestFinished, vi } from 'vitest';

/** Moves the clock, and no timer, for the rest of the test. */
export function skipAhead(ms) {
  vi.setSystemTime(Date.now() + ms);
  onTestFinished(() => void vi.useRealTimers());
}
