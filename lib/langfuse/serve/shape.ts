import type { JsonObject } from '@/lib/contracts/json-schema';
import { wantsNativeOutput } from '@/lib/engine/compose';
import type { Runnable } from '@/lib/library/version';
import { APPENDED_TURN, type Expectations } from '../origin';
import { literal, toMustache } from './to-mustache';

type Message = { role: string; content: string };
export type Shaped = { type: 'text'; prompt: string } | { type: 'chat'; prompt: Message[] };

/** A version's messages in the order of `renderMessages`, as the type that its application expects. */
export function shapePrompt(
  version: Runnable,
  outputInstructions: string,
  type?: Expectations['type'],
): Shaped {
  const { system, examples, user_template, input_schema } = version;
  const instructions = [toMustache(system, input_schema), literal(outputInstructions)].filter((part) =>
    part.trim(),
  );
  const messages: Message[] = [
    ...(instructions.length > 0 ? [{ role: 'system', content: instructions.join('\n\n') }] : []),
    ...examples.flatMap(({ user, assistant }) => [
      { role: 'user', content: literal(user) },
      { role: 'assistant', content: literal(assistant) },
    ]),
  ];
  const isText = type ? type === 'text' : messages.length === 0;
  if (isText || user_template !== APPENDED_TURN) {
    messages.push({ role: 'user', content: toMustache(user_template, input_schema) });
  }
  return isText
    ? { type: 'text', prompt: messages.map(({ content }) => content).join('\n\n') }
    : { type: 'chat', prompt: messages };
}

/** In the spelling of OpenAI's API, to which most applications pass it on. */
export function configOf(version: Runnable): JsonObject {
  const { model_target, max_output_tokens, schema, schema_ref } = version;
  const name = schema_ref?.replaceAll('.', '_').slice(0, 64);
  return {
    ...(model_target !== '*' && { model: model_target }),
    max_tokens: max_output_tokens,
    ...(wantsNativeOutput(version) && {
      response_format: { type: 'json_schema', json_schema: { name, schema } },
    }),
  };
}
