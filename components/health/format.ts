import { formatDuration } from '@/components/envelope/format';
import type { Report } from '@/lib/health/reports/report';
import { NO_FIGURE } from './words';

export const formatLatency = (milliseconds: number | null) =>
  milliseconds === null ? NO_FIGURE : formatDuration(milliseconds);

/** Never rounds to none or all: one failure in a million must not read as a clean record. */
export function formatShare(part: number, whole: number): string {
  if (whole === 0) return NO_FIGURE;
  const percent = (100 * part) / whole;
  if (percent > 0 && percent < 0.1) return '<0.1%';
  if (percent > 99.9 && percent < 100) return '>99.9%';
  return `${Number(percent.toFixed(1))}%`;
}

const DATE = { month: 'short', day: 'numeric' } as const;
const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;

// Days are summed in UTC, so a local date would name the wrong one for half of the world.
const STARTS = {
  minute: new Intl.DateTimeFormat('en-US', CLOCK),
  hour: new Intl.DateTimeFormat('en-US', { ...DATE, ...CLOCK }),
  day: new Intl.DateTimeFormat('en-US', { ...DATE, timeZone: 'UTC' }),
};

export const formatStart = (start: string, span: Report['span']) => STARTS[span].format(new Date(start));
