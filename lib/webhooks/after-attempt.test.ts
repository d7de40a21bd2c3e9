import { expect, test } from 'vitest';
import { afterAttempt } from './after-attempt';

test.each([
  [{ status: 200 }, 0, { status: 'delivered' }],
  [{ status: 299 }, 7, { status: 'delivered' }],
  [{ status: 302 }, 0, { status: 'pending', pauseMs: 5000 }],
  [{ status: 404 }, 1, { status: 'pending', pauseMs: 60_000 }],
  [{ status: null, error: 'No reply.' }, 6, { status: 'pending', pauseMs: 64_800_000 }],
  [{ status: 500 }, 7, { status: 'failed' }],
  [{ status: 410 }, 0, { status: 'failed' }],
  [{ status: 429, retryAfter: '120' }, 0, { status: 'pending', pauseMs: 120_000 }],
  [{ status: 429, retryAfter: '0' }, 0, { status: 'pending', pauseMs: 5000 }],
  [{ status: 503, retryAfter: 'soon' }, 0, { status: 'pending', pauseMs: 5000 }],
  [{ status: 503, retryAfter: '999999999' }, 0, { status: 'pending', pauseMs: 3_600_000 }],
])('%j after %i failures', (reply, failures, course) => {
  expect(afterAttempt(reply, failures, false, 0)).toEqual(course);
});

test('chance adds at most a fifth, and a test is not retried', () => {
  expect(afterAttempt({ status: 500 }, 0, false, 1).pauseMs).toBe(6000);
  expect(afterAttempt({ status: 500 }, 0, true, 0)).toEqual({ status: 'failed' });
});
