import { z } from 'zod';
import type { Engine, RunOptions } from '@/lib/engine/engine';
import type { Envelope } from '@/lib/engine/envelope';
import { environmentSchema } from '@/lib/library/reference';
import type { Resolver } from '@/lib/library/resolver';
import { articleFields } from './input';
import { SUMMARIZER_PROMPT } from './summary';

export const summarizeRequestSchema = z.strictObject({
  ...articleFields,
  environment: environmentSchema.default('prod'),
  engine: z.enum(['auto', 'offline'], 'Use auto or offline.').default('auto'),
});

/** Resolves the prompt afresh for each request, so that a release takes effect at once. */
export async function summarize(
  services: { resolve: Resolver; engine: Engine },
  { environment, engine, ...input }: z.output<typeof summarizeRequestSchema>,
  options: Pick<RunOptions, 'requestId' | 'signal'>,
): Promise<Envelope> {
  const prompt = await services.resolve({ ...SUMMARIZER_PROMPT, environment, version: 'latest' });
  const { envelope } = await services.engine.run(prompt, input, { ...options, origin: environment, engine });
  return envelope;
}
