import { StorageError } from '@/db/storage-error';
import type { JsonObject } from '@/lib/contracts/json-schema';
import { AppError } from '@/lib/errors/app-error';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import type { Runnable } from '@/lib/library/version';
import type { Tier } from '@/lib/providers/tier';
import { servesTarget } from '@/lib/providers/tier-order';
import type { Logger } from '@/lib/telemetry/logger';
import type { Application } from './application';
import { checkOutput } from './check-output';
import { composeRepair, fitToTier } from './compose';
import type { Envelope } from './envelope';
import { serveFromTiers, type TierGuards } from './fallback';
import type { Instructions } from './instructions';
import type { Observation, Origin } from './observation';
import { FAILURES, type Outcome, outcomeOf } from './outcome';
import { checkBudget, prepare, tiersFor } from './prepare';
import { serveOffline } from './serve-offline';
import { Trace } from './trace';

export interface EngineParts extends TierGuards {
  instructions: Instructions;
  applications: Application[];
  timeoutMs: number;
  logger: Logger;
  /** Told of every run and validation as it ends. It must not throw, and must return at once. */
  observe(observation: Observation): void;
}

export interface RunOptions {
  requestId: string;
  origin: Origin;
  /** Aborts when the caller has gone. */
  signal?: AbortSignal;
  engine?: 'auto' | 'offline';
  /** Uses this tier alone, with no fallback. */
  tier?: Tier;
  /** Makes one call at most, and at once: no waiting, retry or repair. */
  once?: boolean;
}

export interface Run {
  envelope: Envelope;
  /** The model's own text, for test runs and the playground. */
  raw: string | null;
}

/** The one path from an input to a validated output. It always answers with an envelope. */
export class Engine {
  readonly tiers: readonly Tier[];
  readonly hasModel: boolean;
  readonly instructions: Instructions;

  constructor(private readonly parts: EngineParts) {
    this.tiers = parts.registry.tiers;
    this.hasModel = this.tiers.length > 0;
    this.instructions = parts.instructions;
  }

  applicationOf(prompt: PromptId): Application | undefined {
    return this.parts.applications.find((application) => application.prompt === promptName(prompt));
  }

  run(prompt: Runnable, input: JsonObject, options: RunOptions): Promise<Run> {
    const { instructions, timeoutMs, logger } = this.parts;
    return this.traced('run', prompt, input, options, async (trace) => {
      const { task, request, inputTokens } = prepare(prompt, input, this.applicationOf(prompt), instructions);
      checkBudget(prompt, inputTokens);
      const check = (raw: string) => checkOutput(raw, prompt, task?.review);
      if (options.engine === 'offline' || (task && !this.hasModel)) return serveOffline(task, check, trace);

      const allowed = options.tier ? [options.tier] : this.tiers;
      const tiers = tiersFor(allowed, prompt, inputTokens);
      if (tiers.length === 0) return whyNoTier(allowed, prompt);
      return serveFromTiers(this.parts, {
        tiers,
        inputTokens,
        deadline: trace.started + timeoutMs,
        signal: options.signal,
        once: options.once,
        check,
        requestFor(tier, rejected) {
          const { raw = '', details: problems = [] } = rejected ?? {};
          const turns = rejected ? composeRepair(request, { raw, problems }, instructions) : request;
          return fitToTier(turns, prompt, tier.capabilities);
        },
        onAttempt(tier, { attempt, outcome, error }) {
          trace.add(tier, attempt, outcome);
          if (!error) return;
          const facts = { tier: tier.name, failure: error.failure, http_status: error.facts.httpStatus };
          logger.warn({ request_id: options.requestId, ...facts }, 'provider call failed');
        },
      });
    });
  }

  /** Judges an output that was produced elsewhere. With the input, it is checked exactly as a run's would be. */
  validate(
    prompt: Runnable,
    given: { output: string; input?: JsonObject },
    options: RunOptions,
  ): Promise<Run> {
    return this.traced('validate', prompt, given.input, options, async (trace) => {
      const application = this.applicationOf(prompt);
      let review = application?.review;
      if (given.input) {
        const { task, inputTokens } = prepare(prompt, given.input, application, this.instructions);
        checkBudget(prompt, inputTokens);
        review = task?.review;
      }
      const outcome = outcomeOf(checkOutput(given.output, prompt, review), given.output);
      trace.judge(outcome);
      return outcome;
    });
  }

  private async traced(
    event: 'run' | 'validate',
    prompt: Runnable,
    input: JsonObject | undefined,
    { requestId, origin }: RunOptions,
    work: (trace: Trace) => Promise<Outcome>,
  ): Promise<Run> {
    const { logger, observe } = this.parts;
    const trace = new Trace(requestId, prompt);
    const outcome = await work(trace).catch((error: unknown): Outcome => {
      if (error instanceof AppError && error.code === 'validation_error') {
        return { status: 'validation_error', message: error.message, details: error.details };
      }
      logger.error({ request_id: requestId, error }, `${event} failed unexpectedly`);
      const storage = StorageError.from(error);
      return storage ? { status: 'unknown', message: storage.message } : FAILURES.internal;
    });
    const envelope = trace.envelope(outcome);
    const { warnings: _warnings, ...meta } = envelope.meta;
    logger.info({ request_id: requestId, status: envelope.status, version: prompt.version, ...meta }, event);
    observe({ kind: event, origin, prompt, input, envelope, rejections: trace.rejections });
    return { envelope, raw: outcome.raw ?? null };
  }
}

function whyNoTier(tiers: readonly Tier[], { model_target }: Runnable): Outcome {
  if (tiers.length === 0) return FAILURES.no_model;
  if (tiers.some((tier) => servesTarget(tier, model_target))) {
    return {
      status: 'validation_error',
      message:
        'The input and max_output_tokens together exceed the context of every model. Shorten the input.',
    };
  }
  return {
    status: 'unknown',
    message: `No configured model serves the target ${model_target}. Add it to the providers, or change model_target.`,
  };
}
