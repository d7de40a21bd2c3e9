// Plain data, because the browser imports it too. docs/providers.md says how far each fact is verified.
import type { Price, Tier } from './tier';

export interface CatalogModel extends Pick<Tier, 'price' | 'contextTokens' | 'capabilities'> {
  id: string;
  vendor: 'anthropic' | 'openai';
  lifecycle: 'active' | 'deprecated' | 'retired';
}

const CACHE_WRITE_FACTOR = 1.25;

function usd(input: number, output: number, cacheRead: number, longPrompt?: Price['longPrompt']): Price {
  return { input, output, cacheRead, cacheWrite: input * CACHE_WRITE_FACTOR, longPrompt };
}

function model(id: string, price: Price | null, facts: Partial<CatalogModel> = {}): CatalogModel {
  return {
    id,
    vendor: 'anthropic',
    price,
    contextTokens: 1_000_000,
    capabilities: { structuredOutput: true, prefill: false },
    lifecycle: 'active',
    ...facts,
  };
}

const CLAUDE_4_5 = { contextTokens: 200_000, capabilities: { structuredOutput: true, prefill: true } };

/** Where no source gives the window, the smallest of any current Claude model stands in. */
const UNCONFIRMED_WINDOW = { contextTokens: 200_000 };

export const MODELS: readonly CatalogModel[] = [
  model('claude-haiku-5-5', usd(0.1, 0.5, 0.01, { above: 100_000, multiplier: 5 })),
  model('claude-sonnet-5-5', usd(2, 10, 0.1)),
  model('claude-opus-5-5', usd(4, 20, 0.2)),
  model('claude-fable-5-2', usd(8, 40, 0.2), UNCONFIRMED_WINDOW),
  model('claude-fable-5-1', usd(10, 50, 0.25)),
  model('claude-fable-5', usd(10, 50, 1)),
  model('claude-mythos-5-2', null, UNCONFIRMED_WINDOW),
  model('claude-mythos-5-1', usd(10, 50, 0.25), UNCONFIRMED_WINDOW),
  model('claude-mythos-5', usd(10, 50, 1)),
  model('claude-sonnet-5', usd(2, 10, 0.2)),
  model('claude-sonnet-4-6', usd(3, 15, 0.3)),
  model('claude-opus-5', usd(5, 25, 0.5)),
  model('claude-opus-4-8', usd(5, 25, 0.5)),
  model('claude-opus-4-7', usd(5, 25, 0.5)),
  model('claude-opus-4-6', usd(5, 25, 0.5)),
  model('claude-haiku-4-5', usd(1, 5, 0.1), CLAUDE_4_5),
  model('claude-haiku-4-5-20251001', usd(1, 5, 0.1), CLAUDE_4_5),
  model('claude-opus-4-5', usd(5, 25, 0.5), { ...CLAUDE_4_5, lifecycle: 'deprecated' }),
  model('claude-opus-4-5-20251101', usd(5, 25, 0.5), { ...CLAUDE_4_5, lifecycle: 'deprecated' }),
  model('claude-sonnet-4-5', null, { ...CLAUDE_4_5, lifecycle: 'retired' }),
  // A long prompt doubles the input rate but raises the output rate by only half, so that cost is a ceiling.
  model('gpt-5.6-luna', usd(0.2, 1.2, 0.02, { above: 272_000, multiplier: 2 }), {
    vendor: 'openai',
    contextTokens: 1_050_000,
  }),
];

export function findModel(id: string): CatalogModel | undefined {
  return MODELS.find((candidate) => candidate.id === id);
}
