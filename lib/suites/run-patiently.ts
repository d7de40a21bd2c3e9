import { setTimeout as sleep } from 'node:timers/promises';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Engine, Run, RunOptions } from '@/lib/engine/engine';
import type { Runnable } from '@/lib/library/version';

/** A tier's own limit frees up within a minute. A longer wait is the provider's, and not worth holding a run for. */
const LONGEST_WAIT_S = 60;

/**
 * Runs a prompt, and waits whenever it is turned away before any call: the test run is then going faster than
 * the tier allows, which is no fault of the case. Rejects if the signal aborts meanwhile.
 */
export async function runPatiently(
  engine: Engine,
  prompt: Runnable,
  input: JsonObject,
  options: RunOptions,
): Promise<Run> {
  for (;;) {
    const run = await engine.run(prompt, input, options);
    const { attempts, retry_after_s: wait } = run.envelope.meta;
    if (!wait || wait > LONGEST_WAIT_S || attempts.length > 0) return run;
    await sleep(wait * 1000, undefined, { signal: options.signal });
  }
}
