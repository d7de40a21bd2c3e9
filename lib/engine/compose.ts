import { describesPlainText, type JsonObject } from '@/lib/contracts/json-schema';
import type { Problem } from '@/lib/errors/app-error';
import { renderMessages } from '@/lib/library/render';
import { renderTemplate } from '@/lib/library/template';
import type { Runnable } from '@/lib/library/version';
import type { ModelRequest } from '@/lib/providers/provider';
import type { Tier } from '@/lib/providers/tier';
import { estimateTokens } from '@/lib/text/estimate-tokens';
import type { Instructions } from './instructions';
import { listFields, openingOf, skeletonOf } from './schema-outline';

const TOKENS_PER_TURN = 4;
const MAX_REPAIR_PROBLEMS = 20;

/** What the version's enforcement pattern makes of its schema. Nothing, for free text. */
export function outputInstructionsOf(
  { enforcement: pattern, schema }: Runnable,
  words: Instructions,
): string {
  if (!schema) return '';
  const { $schema: _dialect, ...stated } = schema;
  const values = {
    schema: stated,
    fields: listFields(schema).join('\n'),
    skeleton: skeletonOf(schema),
    choices: Array.isArray(schema.enum) ? schema.enum.join('\n') : '',
  };
  const isText = describesPlainText(schema);
  const textAnswer = values.choices ? words.answer_choice : words.answer_text;
  const answer = renderTemplate(isText ? textAnswer : words.answer_json, values);
  return renderTemplate(isText && pattern !== 'anchor' ? words.plain_text : words[pattern], {
    ...values,
    answer,
  });
}

export function wantsNativeOutput({ enforcement, schema }: Runnable): boolean {
  return enforcement === 'native' && schema !== null && !describesPlainText(schema);
}

/** The request that any tier can take: the rendered prompt, with the output contract last. */
export function composeRequest(prompt: Runnable, values: JsonObject, words: Instructions): ModelRequest {
  const messages = renderMessages(prompt, values, outputInstructionsOf(prompt, words));
  return { ...messages, maxOutputTokens: prompt.max_output_tokens };
}

/** Adds what only some tiers can take: native structured output, or the first characters of the answer. */
export function fitToTier(
  request: ModelRequest,
  prompt: Runnable,
  capabilities: Tier['capabilities'],
): ModelRequest {
  const { schema, schema_ref } = prompt;
  if (!schema) return request;
  if (wantsNativeOutput(prompt) && capabilities.structuredOutput) {
    return { ...request, outputSchema: { name: schema_ref ?? 'output', schema } };
  }
  const opening = prompt.enforcement === 'partial_fill' && capabilities.prefill ? openingOf(schema) : '';
  return opening
    ? { ...request, messages: [...request.messages, { role: 'assistant', content: opening }] }
    : request;
}

/** The same conversation, continued with the rejected answer and what was wrong with it. */
export function composeRepair(
  request: ModelRequest,
  rejected: { raw: string; problems: Problem[] },
  words: Instructions,
): ModelRequest {
  const problems = rejected.problems
    .slice(0, MAX_REPAIR_PROBLEMS)
    .map(({ path, message }) => `- ${path ? `${path}: ` : ''}${message}`)
    .join('\n');
  return {
    ...request,
    messages: [
      ...request.messages,
      { role: 'assistant', content: rejected.raw },
      { role: 'user', content: renderTemplate(words.repair, { problems }) },
    ],
  };
}

export function estimateInputTokens({ system, messages }: ModelRequest): number {
  return messages.reduce(
    (sum, message) => sum + estimateTokens(message.content) + TOKENS_PER_TURN,
    estimateTokens(system),
  );
}
