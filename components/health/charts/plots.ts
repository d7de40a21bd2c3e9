import { formatNumber } from '@/components/ui/format';
import type { Status } from '@/lib/engine/envelope';
import { formatLatency, formatShare } from '../format';
import type { Point } from './points';

/** One bar of a stack, or one line. Each differs from its neighbours in pattern as well as colour. */
export interface Series {
  name: string;
  color: string;
  valueAt: (point: Point) => number | null;
  /** For a bar, the angle of its stripes. */
  hatch?: number;
  /** For a line, its dashes. */
  dashes?: string;
}

export interface Plot {
  title: string;
  shape: 'bars' | 'lines';
  series: Series[];
  format: (value: number) => string;
  /** The axis reaches at least this, so that noise near zero does not look like a crisis. */
  leastTop: number;
  /** Said in place of a chart with no values. */
  whenEmpty?: string;
  /** What a point's value was worked out from. */
  basis?: (point: Point) => string;
}

const color = (token: string) => `var(--color-${token})`;

const countOf =
  (...wanted: Status[]) =>
  ({ statuses }: Point) =>
    wanted.reduce((sum, status) => sum + (statuses[status] ?? 0), 0);

export const FAILURE_RATE: Plot = {
  title: 'Validation failure rate',
  shape: 'lines',
  format: (rate) => formatShare(rate, 1),
  leastTop: 0.04,
  whenEmpty: "No model's answer was checked. The offline engine's do not count.",
  basis: ({ failed, judged }) => `${formatNumber(failed)} of ${formatNumber(judged)} first answers`,
  series: [{ name: 'Failure rate', color: color('danger'), valueAt: (point) => point.failure_rate }],
};

export const OUTCOMES: Plot = {
  title: 'Outcomes',
  shape: 'bars',
  format: formatNumber,
  leastTop: 4,
  // Failures are at the foot of the stack, where small ones can be compared.
  series: [
    { name: 'Invalid output', color: color('danger'), valueAt: countOf('invalid_output') },
    {
      name: 'No answer',
      color: color('warning'),
      hatch: 45,
      valueAt: countOf('timeout', 'rate_limit', 'auth_error', 'unknown'),
    },
    { name: 'Refused', color: color('muted'), hatch: 135, valueAt: countOf('validation_error', 'blocked') },
    { name: 'OK', color: color('highlight'), valueAt: countOf('ok') },
  ],
};

export const LATENCY: Plot = {
  title: 'Latency',
  shape: 'lines',
  format: (milliseconds) => (milliseconds === 0 ? '0' : formatLatency(milliseconds)),
  leastTop: 4,
  whenEmpty: 'Only requests that reach a tier are timed, and none did.',
  series: [
    { name: 'p50', color: color('accent'), valueAt: (point) => point.latency_ms.p50 },
    { name: 'p95', color: color('accent'), dashes: '5 3', valueAt: (point) => point.latency_ms.p95 },
    { name: 'p99', color: color('muted'), dashes: '1.5 3', valueAt: (point) => point.latency_ms.p99 },
  ],
};
