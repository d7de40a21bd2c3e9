import { z } from 'zod';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import { type Runnable, versionContentSchema } from '@/lib/library/version';
import { type ProviderParts, tiersOf } from '@/lib/providers/describe-providers';
import { PROVIDER_FAILURES } from '@/lib/providers/provider';
import { readYamlFile } from '@/lib/text/read-yaml-file';
import type { Engine, RunOptions } from './engine';
import type { Envelope } from './envelope';
import { FAILURES } from './outcome';

export const connectionTestSchema = z
  .object({
    outcome: z.enum(['ok', 'empty', 'budget', ...PROVIDER_FAILURES, 'unknown']),
    message: z.string().describe("What happened and the next step, never in the provider's words."),
    latency_ms: z.number(),
    cost_usd: z.number().nullable(),
  })
  .meta({ id: 'ConnectionTest' });

export type ConnectionTest = z.infer<typeof connectionTestSchema>;

const NEXT_STEPS: Partial<Record<ConnectionTest['outcome'], string>> = {
  ok: 'The model answered.',
  empty: 'The server answered with no text. Check that the model is loaded and is a chat model.',
  auth: 'The key was refused, or the account has no credit. Check both, and restart Promptgate after changing a key.',
  rate_limit: 'The tier is rate limited. Wait a moment, then test again.',
  timeout: 'No answer came in time. Check the load on the server, or allow the call more time.',
  unavailable:
    'The API could not be reached, or is down. Check the base URL, the network and its status page.',
  rejected: 'The provider turned the request down. Check the model id and the base URL.',
};

export function readConnectionPrompt(file: string): Runnable {
  const content = versionContentSchema.parse(readYamlFile(file));
  const ref = `_engine/connection/${content.version}`;
  return { ...content, schema: null, agent: '_engine', variant: 'connection', ref, warnings: [] };
}

function categoryOf({ status, message, meta }: Envelope): ConnectionTest['outcome'] {
  const outcome = meta.attempts[0]?.outcome;
  // Only a budget and a rate limit turn a request away before its call.
  if (!outcome && status === 'rate_limit')
    return message === FAILURES.rate_limit.message ? 'rate_limit' : 'budget';
  if (!outcome || outcome === 'cancelled') return 'unknown';
  // Any answer shows that the address, the key and the model are right.
  return outcome === 'truncated' || outcome === 'refused' || outcome === 'invalid_output' ? 'ok' : outcome;
}

/** Makes one small call to a tier, by the path that every request takes, so that budget and health see it. */
export async function testConnection(
  parts: ProviderParts & { engine: Engine; connectionPrompt: Runnable },
  by: Doer,
  { provider, model }: { provider: string; model: string },
  options: Pick<RunOptions, 'requestId' | 'signal'>,
): Promise<ConnectionTest> {
  const { db, registry, engine, connectionPrompt } = parts;
  const tier = tiersOf(registry, provider).find((each) => each.model === model);
  if (!tier) throw new AppError('not_found', `${provider} has no such model. Find it on the Providers page.`);

  const prompt = { ...connectionPrompt, model_target: model };
  const run = await engine.run(prompt, {}, { ...options, origin: 'playground', tier, once: true });
  const { message, meta } = run.envelope;
  const outcome = categoryOf(run.envelope);
  await recordEvent(db, by, {
    action: 'provider.tested',
    subject: tier.name,
    summary: `tested the connection to ${tier.name}: ${outcome.replace('_', ' ')}`,
    details: { outcome, request_id: options.requestId },
  });
  const { latency_ms, cost_usd } = meta;
  return { outcome, message: NEXT_STEPS[outcome] ?? message ?? '', latency_ms, cost_usd };
}
