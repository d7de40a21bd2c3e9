import type { Provider } from './provider';

/** US dollars per million tokens. */
export interface Price {
  input: number;
  output: number;
  cacheRead: number;
  cacheWrite: number;
  /** Above this many input tokens, every rate is multiplied. */
  longPrompt?: { above: number; multiplier: number };
}

/** One model at one provider: the unit that is ordered by cost, fallen back from and cooled down. */
export interface Tier {
  /** Unique, such as `anthropic/claude-haiku-5-5`. */
  name: string;
  /** The account that serves it. Tiers of one provider share a credential. */
  provider: string;
  model: string;
  /** Null when it is not known: such a tier comes last and reports no cost. */
  price: Price | null;
  contextTokens: number;
  capabilities: { structuredOutput: boolean; prefill: boolean };
  rateLimit: { requestsPerMinute?: number; tokensPerMinute?: number };
  /** The longest one call may take, if shorter than its share of the deadline. */
  timeoutMs?: number;
  /** Serves only versions whose `model_target` names it, never `*`. */
  targetedOnly: boolean;
  adapter: Provider;
}
