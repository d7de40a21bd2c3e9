import { z } from 'zod';
import type { JsonObject } from '@/lib/contracts/json-schema';
import { AppError } from '@/lib/errors/app-error';
import { variablesOf } from '@/lib/library/template';
import type { Runnable } from '@/lib/library/version';
import { findModel } from '@/lib/providers/catalog';
import type { ModelRequest } from '@/lib/providers/provider';
import { composeRequest, estimateInputTokens, fitToTier } from './compose';
import type { Engine } from './engine';
import { prepare, tiersFor } from './prepare';

export const previewSchema = z.object({
  tier: z
    .string()
    .nullable()
    .describe('The cheapest capable tier, whose request this is; null if there is none.'),
  system: z.string(),
  messages: z.array(z.object({ role: z.enum(['user', 'assistant']), content: z.string() })),
  native_output: z.boolean().describe('Whether the schema is also offered as native structured output.'),
  input_tokens: z.int().describe('An estimate, to hold against `token_budget`.'),
  input_problem: z
    .string()
    .nullable()
    .describe('Why the input was not used. Variables then show as {{name}}.'),
});

const USUAL_CAPABILITIES = { structuredOutput: true, prefill: false };

function render(
  engine: Engine,
  prompt: Runnable,
  input: JsonObject,
): { request: ModelRequest; problem: string | null } {
  try {
    return {
      request: prepare(prompt, input, engine.applicationOf(prompt), engine.instructions).request,
      problem: null,
    };
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const placeholders = variablesOf(prompt.system, prompt.user_template).map((name) => [
      name,
      `{{${name}}}`,
    ]);
    return {
      request: composeRequest(prompt, Object.fromEntries(placeholders), engine.instructions),
      problem: error.message,
    };
  }
}

/** The messages that a run would send, made by the code that sends them. */
export function previewRequest(
  engine: Engine,
  prompt: Runnable,
  input: JsonObject,
): z.infer<typeof previewSchema> {
  const { request, problem } = render(engine, prompt, input);
  const inputTokens = estimateInputTokens(request);
  const [tier] = tiersFor(engine.tiers, prompt, inputTokens);
  const capabilities = (tier ?? findModel(prompt.model_target))?.capabilities ?? USUAL_CAPABILITIES;
  const { system, messages, outputSchema } = fitToTier(request, prompt, capabilities);
  return {
    tier: tier?.name ?? null,
    system,
    messages,
    native_output: outputSchema !== undefined,
    input_tokens: inputTokens,
    input_problem: problem,
  };
}
