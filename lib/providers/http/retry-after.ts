const NUMBER = /^\d+(\.\d+)?$/;

/** An hour is as long as one header may close a tier: a wrong value must not outlast the fault. */
const MAX_WAIT_MS = 3_600_000;

function askedMs(headers: Headers, now: number): number {
  const milliseconds = headers.get('retry-after-ms') ?? '';
  if (NUMBER.test(milliseconds)) return Number(milliseconds);
  const value = headers.get('retry-after') ?? '';
  if (NUMBER.test(value)) return Number(value) * 1000;
  // Date.parse would also read a date into the likes of "-1".
  return /\d\d:\d\d/.test(value) ? Date.parse(value) - now : Number.NaN;
}

/** How long a response asks us to wait, if it says so in a form that can be read. */
export function retryAfterMs(headers: Headers, now = Date.now()): number | undefined {
  const wait = askedMs(headers, now);
  return Number.isNaN(wait) ? undefined : Math.min(Math.max(Math.ceil(wait), 0), MAX_WAIT_MS);
}
