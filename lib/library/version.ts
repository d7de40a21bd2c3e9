import { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import { semverSchema } from './reference';
import { parseTemplate } from './template';

export const ENFORCEMENTS = ['native', 'prohibition', 'field_by_field', 'anchor', 'partial_fill'] as const;

const MAX_TEXT = 200_000;

const template = z
  .string()
  .max(MAX_TEXT)
  .superRefine((source, context) => {
    const fault = parseTemplate(source).find((part) => part.kind === 'fault');
    if (!fault) return;
    const line = source.slice(0, fault.start).split('\n').length;
    context.addIssue({ code: 'custom', message: `Line ${line}: ${fault.message}` });
  });

const notBlank = (text: string) => text.trim() !== '';
const turn = z.string().max(MAX_TEXT).refine(notBlank, 'Write this turn, or remove the example.');
const tokenCount = (most: number) => {
  const message = `Use a whole number of tokens from 1 to ${most.toLocaleString('en')}.`;
  return z.int(message).min(1, message).max(most, message);
};

/** Everything that an author writes. The library adds `created`, `last_tested` and `deprecated`. */
export const versionContentSchema = z.strictObject({
  version: semverSchema,
  system: template,
  user_template: template.refine(notBlank, 'Write the user turn, for example {{text}}.'),
  examples: z
    .array(z.strictObject({ user: turn, assistant: turn }))
    .max(50)
    .default([]),
  input_schema: jsonObjectSchema.nullable().default(null),
  schema_ref: z.string().min(1).nullable().default(null),
  enforcement: z.enum(ENFORCEMENTS).default('native'),
  max_output_tokens: tokenCount(128_000).default(4096),
  token_budget: tokenCount(10_000_000),
  model_target: z.string().regex(/^(\*|\w[\w.:/@+-]{0,199})$/, 'Use a model id, or * for any model.'),
  owner: z.string().trim().min(1, 'Name the person or team that answers for this prompt.').max(200),
  changelog: z.string().trim().min(1, 'Say what changed and why.').max(10_000),
});

export type VersionContent = z.infer<typeof versionContentSchema>;

/** A version or a draft together with its output schema: all that is needed to run it. */
export interface Runnable extends VersionContent {
  agent: string;
  variant: string;
  /** How envelopes and logs name it. */
  ref: string;
  schema: JsonSchema | null;
  warnings: string[];
}
