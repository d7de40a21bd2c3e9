import type { ChatCompletionCreateParamsNonStreaming as Body } from 'openai/resources/chat/completions';
import type { ModelRequest } from '@/lib/providers/provider';
import { narrowForOpenAi } from './output-schema';

export const TOKEN_LIMIT_FIELDS = ['max_completion_tokens', 'max_tokens'] as const;
export type TokenLimitField = (typeof TOKEN_LIMIT_FIELDS)[number];

function responseFormat(output: ModelRequest['outputSchema']): Body['response_format'] {
  const format = output && narrowForOpenAi(output.schema);
  if (!format) return undefined;
  // The API allows no dot in a name, and ours look like `summary.v1`.
  const name = output.name.replace(/[^\w-]/g, '_').slice(0, 64);
  return { type: 'json_schema', json_schema: { name, ...format } };
}

export function toBody(model: string, tokenLimitField: TokenLimitField, request: ModelRequest): Body {
  const { system, messages, maxOutputTokens, outputSchema } = request;
  return {
    model,
    messages: system.trim() ? [{ role: 'system', content: system }, ...messages] : messages,
    [tokenLimitField]: maxOutputTokens,
    response_format: responseFormat(outputSchema),
  };
}
