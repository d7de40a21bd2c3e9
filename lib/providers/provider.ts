import type { JsonSchema } from '@/lib/contracts/json-schema';

interface Message {
  role: 'user' | 'assistant';
  content: string;
}

export interface ModelRequest {
  /** The same for every request of a version, so that a provider can cache it. May be empty. */
  system: string;
  /** Ends with an assistant turn only for a tier that can `prefill`. */
  messages: Message[];
  maxOutputTokens: number;
  /** Asks for native structured output. The adapter narrows the schema to what its API accepts. */
  outputSchema?: { name: string; schema: JsonSchema };
}

export interface Usage {
  /** Every input token, the cached ones included. */
  input: number;
  output: number;
  cacheRead: number;
  cacheWrite: number;
}

export interface ModelReply {
  /** The answer without reasoning blocks. Empty when the model gave none. */
  text: string;
  stop: 'complete' | 'truncated' | 'refused';
  usage: Usage;
}

export interface Provider {
  /** Makes exactly one call. Rejects with a `ProviderError`, or with the signal's reason once it aborts. */
  complete(request: ModelRequest, signal: AbortSignal): Promise<ModelReply>;
}

/**
 * - `auth`: a bad credential, or no credit left.
 * - `unavailable`: overload, a server error, a broken connection, or an answer that is not the API's.
 * - `rejected`: the API will not take this request, so sending it again is pointless.
 */
export const PROVIDER_FAILURES = ['auth', 'rate_limit', 'timeout', 'unavailable', 'rejected'] as const;

export type ProviderFailure = (typeof PROVIDER_FAILURES)[number];

/** Holds no text from the provider, whose errors can quote keys and prompts. */
export class ProviderError extends Error {
  override readonly name = 'ProviderError';

  constructor(
    readonly failure: ProviderFailure,
    readonly facts: { httpStatus?: number; retryAfterMs?: number } = {},
  ) {
    super(`The provider call failed: ${failure}`);
  }
}
