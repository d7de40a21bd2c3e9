import { AppError } from '@/lib/errors/app-error';
import type { Task } from './application';
import { elapsedMs } from './attempt';
import type { Verdict } from './check-output';
import { type Outcome, outcomeOf } from './outcome';
import type { Trace } from './trace';

const OFFLINE_TIER = { name: 'offline', provider: 'offline', model: 'extractive' };

/** Lets the application answer by itself, and holds that answer to the same contract as a model's. */
export function serveOffline(task: Task | undefined, check: (raw: string) => Verdict, trace: Trace): Outcome {
  if (!task)
    throw new AppError('validation_error', 'This prompt has no offline engine. Use the engine auto.');
  const started = performance.now();
  const raw = JSON.stringify(task.answerOffline());
  const verdict = check(raw);
  const outcome = outcomeOf(verdict, raw);
  trace.add(
    OFFLINE_TIER,
    {
      tier: OFFLINE_TIER.name,
      outcome: verdict.valid ? 'ok' : 'invalid_output',
      repair: false,
      failed_level: verdict.valid ? null : verdict.level,
      tokens: { input: 0, output: 0, cached: 0 },
      cost_usd: 0,
      latency_ms: elapsedMs(started),
    },
    outcome,
  );
  return outcome;
}
