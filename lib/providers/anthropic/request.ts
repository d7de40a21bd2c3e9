import type { MessageCreateParamsNonStreaming } from '@anthropic-ai/sdk/resources/messages';
import type { ModelRequest } from '@/lib/providers/provider';
import { narrowForAnthropic } from './output-schema';

/** Sampling and thinking options are left out: each of them is rejected by some current model. */
export function toBody(model: string, request: ModelRequest): MessageCreateParamsNonStreaming {
  const { system, messages, maxOutputTokens, outputSchema } = request;
  // The API takes a prefill or a format, never both.
  const isPrefilled = messages.at(-1)?.role === 'assistant';
  const schema = outputSchema && !isPrefilled ? narrowForAnthropic(outputSchema.schema) : null;
  return {
    model,
    max_tokens: maxOutputTokens,
    system: system.trim()
      ? [{ type: 'text', text: system, cache_control: { type: 'ephemeral' } }]
      : undefined,
    messages,
    output_config: schema ? { format: { type: 'json_schema', schema } } : undefined,
  };
}
