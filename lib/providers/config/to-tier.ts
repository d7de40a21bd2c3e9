import { ANTHROPIC_BASE_URL, anthropicAdapter } from '@/lib/providers/anthropic/adapter';
import { findModel } from '@/lib/providers/catalog';
import { OPENAI_BASE_URL, openaiAdapter } from '@/lib/providers/openai/adapter';
import type { Provider } from '@/lib/providers/provider';
import type { Price, Tier } from '@/lib/providers/tier';
import type { ModelConfig, ProviderConfig } from './config-schema';

/** What is assumed of a model that neither the catalog nor the configuration describes. */
const UNLISTED_MODEL = {
  price: null,
  contextTokens: 128_000,
  capabilities: { structuredOutput: true, prefill: false },
};

function adapterFor({ type, base_url, apiKey, token_limit_field }: ProviderConfig, model: string): Provider {
  return type === 'anthropic'
    ? anthropicAdapter({ baseUrl: base_url ?? ANTHROPIC_BASE_URL, apiKey, model })
    : openaiAdapter({ baseUrl: base_url ?? OPENAI_BASE_URL, apiKey, model }, token_limit_field);
}

function toPrice(price: NonNullable<ModelConfig['price']>): Price {
  const { input, output, cache_read = input, cache_write = input, long_prompt } = price;
  return { input, output, cacheRead: cache_read, cacheWrite: cache_write, longPrompt: long_prompt };
}

export function toTier(provider: ProviderConfig, model: ModelConfig): Tier {
  const known = findModel(model.id) ?? UNLISTED_MODEL;
  return {
    name: `${provider.name}/${model.id}`,
    provider: provider.name,
    model: model.id,
    price: model.price === undefined ? known.price : model.price && toPrice(model.price),
    contextTokens: model.context_tokens ?? known.contextTokens,
    capabilities: {
      structuredOutput: model.capabilities?.structured_output ?? known.capabilities.structuredOutput,
      prefill: model.capabilities?.prefill ?? known.capabilities.prefill,
    },
    rateLimit: {
      requestsPerMinute: model.rate_limit?.requests_per_minute,
      tokensPerMinute: model.rate_limit?.tokens_per_minute,
    },
    timeoutMs: model.timeout_ms,
    targetedOnly: model.targeted_only ?? false,
    adapter: adapterFor(provider, model.id),
  };
}
