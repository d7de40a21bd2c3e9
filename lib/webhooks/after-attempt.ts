import { retryAfterMs } from '@/lib/providers/http/retry-after';
import type { Delivery } from './delivery';
import type { Reply } from './post';

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];

/** The pause after each failure in turn: a little over a day in all. */
const PAUSES_MS = [5 * SECOND, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 6 * HOUR, 18 * HOUR];
const JITTER = 0.2;
const GONE = 410;

export function errorOf(reply: Reply): string | null {
  if (reply.status === null) return reply.error;
  if (reply.status >= 200 && reply.status < 300) return null;
  const isRedirect = reply.status >= 300 && reply.status < 400;
  return `The receiver answered ${reply.status}.${isRedirect ? ' Redirects are not followed: give the final URL.' : ''}`;
}

interface Course {
  status: Delivery['status'];
  /** Only while it is pending. */
  pauseMs?: number;
}

/** What becomes of a delivery, given its earlier failures. `chance`, from 0 to 1, spreads the retries out. */
export function afterAttempt(reply: Reply, failures: number, isTest: boolean, chance: number): Course {
  if (errorOf(reply) === null) return { status: 'delivered' };
  const pause = PAUSES_MS[failures];
  if (pause === undefined || isTest || reply.status === GONE) return { status: 'failed' };
  const asked =
    reply.status && reply.retryAfter ? retryAfterMs(new Headers({ 'retry-after': reply.retryAfter })) : 0;
  return { status: 'pending', pauseMs: Math.max(Math.round(pause * (1 + JITTER * chance)), asked ?? 0) };
}
