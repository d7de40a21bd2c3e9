import { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { type ResolvedPrompt, resolvedPromptSchema } from '@/lib/library/resolved-prompt';
import { outputInstructionsOf } from './compose';
import type { Engine } from './engine';
import { inputContractOf } from './input-contract';

export const servedPromptSchema = resolvedPromptSchema
  .extend({
    inputs: jsonObjectSchema.describe('A JSON Schema of all that a caller may send.'),
    output_instructions: z
      .string()
      .describe('What the engine puts after the system prompt to enforce the schema.'),
  })
  .meta({ id: 'ResolvedPrompt' });

/** A resolved prompt with what an application needs to call a model by itself, just as the engine would. */
export function toServedPrompt(engine: Engine, prompt: ResolvedPrompt): z.infer<typeof servedPromptSchema> {
  return {
    ...prompt,
    inputs: inputContractOf(prompt, engine.applicationOf(prompt)),
    output_instructions: outputInstructionsOf(prompt, engine.instructions),
  };
}
