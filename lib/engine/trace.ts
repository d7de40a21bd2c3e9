import type { AppError } from '@/lib/errors/app-error';
import type { Runnable } from '@/lib/library/version';
import { sumCosts } from '@/lib/providers/cost';
import type { Tier } from '@/lib/providers/tier';
import { elapsedMs } from './attempt';
import type { Attempt, Envelope } from './envelope';
import type { Rejection } from './observation';
import type { Outcome } from './outcome';

/** What is passed on when a provider limits us without saying for how long. */
const DEFAULT_RETRY_AFTER_MS = 5000;

/** Gathers what happens during one request, and turns it into the envelope. */
export class Trace {
  readonly started = performance.now();
  private tier: Pick<Tier, 'name' | 'provider' | 'model'> | undefined;
  private readonly attempts: Attempt[] = [];
  /** Every output that broke the contract, repaired ones included. */
  readonly rejections: Rejection[] = [];

  constructor(
    private readonly requestId: string,
    private readonly prompt?: Runnable,
  ) {}

  add(tier: Pick<Tier, 'name' | 'provider' | 'model'>, attempt: Attempt, outcome: Outcome): void {
    this.tier = tier;
    this.attempts.push(attempt);
    this.judge(outcome);
  }

  judge({ level, raw = '', details: problems = [] }: Outcome): void {
    if (level) this.rejections.push({ level, raw, problems });
  }

  envelope(outcome: Outcome): Envelope {
    const { prompt, tier, attempts } = this;
    const total = (kind: keyof Attempt['tokens']) =>
      attempts.reduce((sum, { tokens }) => sum + tokens[kind], 0);
    const retryAfterMs = outcome.retryAfterMs ?? DEFAULT_RETRY_AFTER_MS;
    return {
      status: outcome.status,
      result: outcome.result ?? null,
      message: outcome.message ?? null,
      request_id: this.requestId,
      meta: {
        ref: prompt?.ref ?? null,
        schema: prompt?.schema_ref ?? null,
        tier: tier?.name ?? null,
        provider: tier?.provider ?? null,
        model: tier?.model ?? null,
        attempts,
        tokens: { input: total('input'), output: total('output'), cached: total('cached') },
        cost_usd: sumCosts(attempts.map((attempt) => attempt.cost_usd)),
        latency_ms: elapsedMs(this.started),
        warnings: [...(prompt?.warnings ?? []), ...(outcome.warnings ?? [])],
        ...(outcome.status === 'rate_limit' && {
          retry_after_s: Math.max(1, Math.ceil(retryAfterMs / 1000)),
        }),
      },
      ...(outcome.details && { details: outcome.details }),
    };
  }
}

/** The envelope for a request that failed before it reached a prompt. */
export function failureEnvelope(error: AppError, requestId: string): Envelope {
  const status =
    error.code === 'validation_error' || error.code === 'too_large' ? 'validation_error' : 'unknown';
  return new Trace(requestId).envelope({ status, message: error.message, details: error.details });
}
