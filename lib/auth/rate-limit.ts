import { AppError } from '@/lib/errors/app-error';

const MAX_KEYS = 100_000;

export class RateLimited extends AppError {
  constructor(
    cause: string,
    readonly retryAfterSeconds: number,
  ) {
    const wait = retryAfterSeconds > 60 ? `${Math.ceil(retryAfterSeconds / 60)} minutes` : 'a minute at most';
    super('rate_limit', `${cause} Wait ${wait}, then try again.`);
  }
}

/** Allows each key so many uses in a window that starts with its first. It lives in memory. */
export class RateLimit {
  /** Oldest first, since a Map keeps the order of insertion. */
  private readonly windows = new Map<string, { ends: number; uses: number }>();

  constructor(private readonly rule: { uses: number; minutes: number; cause: string }) {}

  /** Counts one use, or throws `RateLimited`. The function that it returns takes the use back. */
  take(key: string, now = Date.now()): () => void {
    for (const [oldest, { ends }] of this.windows) {
      if (ends > now && this.windows.size <= MAX_KEYS) break;
      this.windows.delete(oldest);
    }
    const window = this.windows.get(key) ?? { ends: now + this.rule.minutes * 60_000, uses: 0 };
    this.windows.set(key, window);
    if (window.uses >= this.rule.uses) {
      throw new RateLimited(this.rule.cause, Math.max(1, Math.ceil((window.ends - now) / 1000)));
    }
    window.uses++;
    return () => window.uses--;
  }
}
