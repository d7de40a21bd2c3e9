import { narrowForAnthropic } from '../anthropic/output-schema';
import { costOf } from '../cost';
import { narrowForOpenAi } from '../openai/output-schema';
import type { ModelRequest } from '../provider';
import type { Price } from '../tier';

// What a provider adds by itself: a chat template, the marks around a turn, instructions for a schema.
const TOKENS_PER_REQUEST = 256;
const TOKENS_PER_TURN = 16;
const TOKENS_PER_SCHEMA = 1024;

/** No token is shorter than a byte. A schema is sent with its references inlined, which can multiply it. */
function mostInputTokens({ system, messages, outputSchema }: ModelRequest): number {
  const turns = [system, ...messages.map(({ content }) => content)];
  const text = turns.reduce((sum, turn) => sum + Buffer.byteLength(turn) + TOKENS_PER_TURN, 0);
  if (!outputSchema) return TOKENS_PER_REQUEST + text;
  const schemaSizes = [narrowForAnthropic, narrowForOpenAi].map((narrow) =>
    Buffer.byteLength(JSON.stringify(narrow(outputSchema.schema))),
  );
  return TOKENS_PER_REQUEST + text + TOKENS_PER_SCHEMA + Math.max(...schemaSizes);
}

/** The most that a call can cost: every input token at the dearest input rate, and the longest answer. */
export function costBound(price: Price, request: ModelRequest): number {
  const { longPrompt } = price;
  const dearest = {
    ...price,
    input: Math.max(price.input, price.cacheRead, price.cacheWrite),
    longPrompt: longPrompt && longPrompt.multiplier > 1 ? longPrompt : undefined,
  };
  const input = mostInputTokens(request);
  return costOf(dearest, { input, output: request.maxOutputTokens, cacheRead: 0, cacheWrite: 0 });
}
