import type { Tier } from './tier';

export const MINUTE_MS = 60_000;

/** The calls of the last minute, held against a tier's configured limits. */
export class RateWindow {
  private calls: { at: number; tokens: number }[] = [];

  constructor(private readonly limit: Tier['rateLimit']) {}

  /** How long until a call of this size fits. One larger than the whole limit fits an empty window. */
  waitMs(tokens: number, now: number): number {
    const { requestsPerMinute = Infinity, tokensPerMinute = Infinity } = this.limit;
    this.calls = this.calls.filter((call) => call.at > now - MINUTE_MS);

    let requests = this.calls.length + 1;
    let total = this.calls.reduce((sum, call) => sum + call.tokens, tokens);
    let wait = 0;
    for (const oldest of this.calls) {
      if (requests <= requestsPerMinute && total <= tokensPerMinute) break;
      requests--;
      total -= oldest.tokens;
      wait = oldest.at + MINUTE_MS - now;
    }
    return wait;
  }

  record(tokens: number, now: number): void {
    this.calls.push({ at: now, tokens });
  }
}
