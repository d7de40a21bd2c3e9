import type { JsonObject } from '@/lib/contracts/json-schema';
import { AppError } from '@/lib/errors/app-error';
import type { Runnable } from '@/lib/library/version';
import type { ModelRequest } from '@/lib/providers/provider';
import type { Tier } from '@/lib/providers/tier';
import { capableTiers } from '@/lib/providers/tier-order';
import type { Application, Task } from './application';
import { bindInput } from './bind-input';
import { composeRequest, estimateInputTokens, wantsNativeOutput } from './compose';
import type { Instructions } from './instructions';

export interface Prepared {
  task: Task | undefined;
  request: ModelRequest;
  inputTokens: number;
}

/** Validates the input and renders the request. Throws a `validation_error`. */
export function prepare(
  prompt: Runnable,
  input: JsonObject,
  application: Application | undefined,
  instructions: Instructions,
): Prepared {
  const task = application?.prepare(input);
  const request = composeRequest(
    prompt,
    bindInput(prompt, task?.input ?? input, task?.variables),
    instructions,
  );
  if (request.messages.some((message) => message.content.trim() === '')) {
    throw new AppError(
      'validation_error',
      'The input leaves the user turn empty. Give the variables some text.',
    );
  }
  return { task, request, inputTokens: estimateInputTokens(request) };
}

export function checkBudget({ token_budget }: Runnable, inputTokens: number): void {
  if (inputTokens <= token_budget) return;
  throw new AppError(
    'validation_error',
    `The request is about ${inputTokens} tokens, over this version's token_budget of ${token_budget}. Shorten the input.`,
  );
}

/** The tiers that can serve this version and input, cheapest first. */
export function tiersFor(tiers: readonly Tier[], prompt: Runnable, inputTokens: number): Tier[] {
  return capableTiers(tiers, {
    modelTarget: prompt.model_target,
    inputTokens,
    maxOutputTokens: prompt.max_output_tokens,
    structuredOutput: wantsNativeOutput(prompt),
  });
}
