import type { JsonObject } from '@/lib/contracts/json-schema';
import { AppError } from '@/lib/errors/app-error';
import { promptName } from '@/lib/library/reference';
import type { Runnable } from '@/lib/library/version';
import type { ModelRequest } from '@/lib/providers/provider';
import type { TierRegistry } from '@/lib/providers/registry';
import { capableTiers, servesTarget } from '@/lib/providers/tier-order';
import type { Logger } from '@/lib/telemetry/logger';
import type { Application, Task } from './application';
import { elapsedMs } from './attempt';
import { bindInput } from './bind-input';
import { checkOutput, type Verdict } from './check-output';
import { composeRepair, composeRequest, estimateInputTokens, fitToTier, wantsNativeOutput } from './compose';
import type { Envelope } from './envelope';
import { serveFromTiers } from './fallback';
import type { Instructions } from './instructions';
import { FAILURES, type Outcome, outcomeOf } from './outcome';
import { Trace } from './trace';

const OFFLINE_TIER = { name: 'offline', provider: 'offline', model: 'extractive' };

export interface EngineParts {
  registry: TierRegistry;
  instructions: Instructions;
  applications: Application[];
  timeoutMs: number;
  logger: Logger;
}

export interface RunOptions {
  requestId: string;
  /** Aborts when the caller has gone. */
  signal?: AbortSignal;
  engine?: 'auto' | 'offline';
}

export interface Run {
  envelope: Envelope;
  /** The model's own text, for test runs and the playground. */
  raw: string | null;
}

/** The one path from an input to a validated output. It always answers with an envelope. */
export class Engine {
  constructor(private readonly parts: EngineParts) {}

  get hasModel(): boolean {
    return this.parts.registry.tiers.length > 0;
  }

  run(prompt: Runnable, input: JsonObject, options: RunOptions): Promise<Run> {
    return this.traced(prompt, options, async (trace) => {
      const task = this.applicationOf(prompt)?.prepare(input);
      const values = bindInput(prompt, task?.input ?? input, task?.variables);
      const request = composeRequest(prompt, values, this.parts.instructions);
      const inputTokens = checkBudget(prompt, request);
      const check = (raw: string) => checkOutput(raw, prompt, task?.review);

      if (options.engine === 'offline' || (task && !this.hasModel)) return serveOffline(task, check, trace);

      const { registry, instructions, timeoutMs, logger } = this.parts;
      const tiers = capableTiers(registry.tiers, {
        modelTarget: prompt.model_target,
        inputTokens,
        maxOutputTokens: prompt.max_output_tokens,
        structuredOutput: wantsNativeOutput(prompt),
      });
      if (tiers.length === 0) return this.whyNoTier(prompt);

      return serveFromTiers(registry, {
        tiers,
        inputTokens,
        deadline: trace.started + timeoutMs,
        signal: options.signal,
        check,
        requestFor(tier, rejected) {
          const { raw = '', details: problems = [] } = rejected ?? {};
          const turns = rejected ? composeRepair(request, { raw, problems }, instructions) : request;
          return fitToTier(turns, prompt, tier.capabilities);
        },
        onAttempt(tier, { attempt, error }) {
          trace.add(tier, attempt);
          if (!error) return;
          const facts = { tier: tier.name, failure: error.failure, http_status: error.facts.httpStatus };
          logger.warn({ request_id: options.requestId, ...facts }, 'provider call failed');
        },
      });
    });
  }

  private applicationOf(prompt: Runnable): Application | undefined {
    return this.parts.applications.find((application) => application.prompt === promptName(prompt));
  }

  private whyNoTier({ model_target }: Runnable): Outcome {
    if (!this.hasModel) return FAILURES.no_model;
    if (this.parts.registry.tiers.some((tier) => servesTarget(tier, model_target))) {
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

  private async traced(
    prompt: Runnable,
    options: RunOptions,
    work: (trace: Trace) => Promise<Outcome>,
  ): Promise<Run> {
    const { logger } = this.parts;
    const trace = new Trace(options.requestId, prompt);
    const outcome = await work(trace).catch((error: unknown): Outcome => {
      if (error instanceof AppError && error.code === 'validation_error') {
        return { status: 'validation_error', message: error.message, details: error.details };
      }
      logger.error({ request_id: options.requestId, error }, 'run failed unexpectedly');
      return FAILURES.internal;
    });
    const envelope = trace.envelope(outcome);
    const { warnings: _warnings, ...meta } = envelope.meta;
    logger.info(
      { request_id: options.requestId, status: envelope.status, version: prompt.version, ...meta },
      'run',
    );
    return { envelope, raw: outcome.raw ?? null };
  }
}

function checkBudget(prompt: Runnable, request: ModelRequest): number {
  if (request.messages.some((message) => message.content.trim() === '')) {
    throw new AppError(
      'validation_error',
      'The input leaves the user turn empty. Give the variables some text.',
    );
  }
  const tokens = estimateInputTokens(request);
  if (tokens <= prompt.token_budget) return tokens;
  throw new AppError(
    'validation_error',
    `The request is about ${tokens} tokens, over this version's token_budget of ${prompt.token_budget}. Shorten the input.`,
  );
}

function serveOffline(task: Task | undefined, check: (raw: string) => Verdict, trace: Trace): Outcome {
  if (!task)
    throw new AppError('validation_error', 'This prompt has no offline engine. Use the engine auto.');
  const started = performance.now();
  const raw = JSON.stringify(task.answerOffline());
  const verdict = check(raw);
  trace.add(OFFLINE_TIER, {
    tier: OFFLINE_TIER.name,
    outcome: verdict.valid ? 'ok' : 'invalid_output',
    repair: false,
    failed_level: verdict.valid ? null : verdict.level,
    tokens: { input: 0, output: 0, cached: 0 },
    cost_usd: 0,
    latency_ms: elapsedMs(started),
  });
  return outcomeOf(verdict, raw);
}
