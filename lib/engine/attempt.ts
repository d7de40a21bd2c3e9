import { costOf } from '@/lib/providers/cost';
import { type ModelReply, type ModelRequest, ProviderError, type Usage } from '@/lib/providers/provider';
import type { Tier } from '@/lib/providers/tier';
import type { Verdict } from './check-output';
import type { Attempt } from './envelope';
import { FAILURES, type Outcome, outcomeOf } from './outcome';

export interface Call {
  tier: Tier;
  request: ModelRequest;
  repair: boolean;
  timeoutMs: number;
  /** Aborts when the caller has gone. */
  signal?: AbortSignal;
  check(raw: string): Verdict;
}

export interface CallResult {
  attempt: Attempt;
  outcome: Outcome;
  error?: ProviderError;
}

const NO_USAGE: Usage = { input: 0, output: 0, cacheRead: 0, cacheWrite: 0 };

export const elapsedMs = (since: number) => Math.round(performance.now() - since);

async function complete({ tier, request, timeoutMs, signal }: Call): Promise<ModelReply | ProviderError> {
  const abort = new AbortController();
  const stop = () => abort.abort();
  const timer = setTimeout(stop, timeoutMs);
  signal?.addEventListener('abort', stop);
  try {
    return await tier.adapter.complete(request, abort.signal);
  } catch (error) {
    if (abort.signal.aborted) return new ProviderError('timeout');
    if (error instanceof ProviderError) return error;
    throw error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

/** Makes one call to one tier and judges what comes back. */
export async function attemptCall(call: Call): Promise<CallResult> {
  const started = performance.now();
  const reply = await complete(call);
  const usage = reply instanceof ProviderError ? NO_USAGE : reply.usage;
  const record = (outcome: Attempt['outcome'], failedLevel: Attempt['failed_level'] = null): Attempt => ({
    tier: call.tier.name,
    outcome,
    repair: call.repair,
    failed_level: failedLevel,
    tokens: { input: usage.input, output: usage.output, cached: usage.cacheRead },
    cost_usd: reply instanceof ProviderError ? 0 : costOf(call.tier.price, usage),
    latency_ms: elapsedMs(started),
  });

  if (reply instanceof ProviderError) {
    if (call.signal?.aborted) return { attempt: record('cancelled'), outcome: FAILURES.cancelled };
    const outcome = { ...FAILURES[reply.failure], retryAfterMs: reply.facts.retryAfterMs };
    return { attempt: record(reply.failure), outcome, error: reply };
  }

  const lastTurn = call.request.messages.at(-1);
  const raw = (lastTurn?.role === 'assistant' ? lastTurn.content : '') + reply.text;
  // A truncated reply fails even if it parses: nothing shows that it is whole.
  if (reply.stop !== 'complete')
    return { attempt: record(reply.stop), outcome: { ...FAILURES[reply.stop], raw } };
  if (reply.text.trim() === '') return { attempt: record('empty'), outcome: FAILURES.empty };

  const verdict = call.check(raw);
  const attempt = verdict.valid ? record('ok') : record('invalid_output', verdict.level);
  return { attempt, outcome: outcomeOf(verdict, raw) };
}
