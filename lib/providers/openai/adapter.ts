import { clientOptions, type Endpoint } from '@/lib/providers/http/endpoint';
import { httpProvider } from '@/lib/providers/http/http-provider';
import type { Provider } from '@/lib/providers/provider';
import { toReply } from './reply';
import { type TokenLimitField, toBody } from './request';

export const OPENAI_BASE_URL = 'https://api.openai.com/v1';

/** OpenAI's reasoning models reject the older field, and Ollama ignores the newer one. */
export function usualTokenLimitField({ baseUrl, model }: Endpoint): TokenLimitField {
  const isOpenAi = new URL(baseUrl).hostname.endsWith('api.openai.com') || /^(gpt-|o)\d/.test(model);
  return isOpenAi ? 'max_completion_tokens' : 'max_tokens';
}

/** For OpenAI and for any server that speaks its chat completions, such as Ollama and vLLM. */
export function openaiAdapter(
  endpoint: Endpoint,
  tokenLimitField = usualTokenLimitField(endpoint),
): Provider {
  return httpProvider({
    toBody: (request) => toBody(endpoint.model, tokenLimitField, request),
    async connect() {
      const { OpenAI } = await import('openai');
      const client = new OpenAI({ ...clientOptions(endpoint), organization: null, project: null });
      return (body, signal) => client.chat.completions.create(body, { signal });
    },
    toReply,
  });
}
