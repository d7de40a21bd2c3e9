import { z } from 'zod';
import { problemsSchema } from '@/lib/errors/fields';

export const STATUSES = [
  'ok',
  'validation_error',
  'blocked',
  'timeout',
  'rate_limit',
  'invalid_output',
  'auth_error',
  'unknown',
] as const;

export type Status = (typeof STATUSES)[number];

const tokens = z.object({ input: z.int(), output: z.int(), cached: z.int() });

const attempt = z.object({
  tier: z.string(),
  outcome: z.enum([
    'ok',
    'invalid_output',
    'truncated',
    'empty',
    'refused',
    'auth',
    'rate_limit',
    'timeout',
    'unavailable',
    'rejected',
    'cancelled',
  ]),
  repair: z.boolean().describe('True for the stricter second try after an invalid output.'),
  failed_level: z.enum(['syntax', 'schema', 'meaning']).nullable(),
  tokens,
  cost_usd: z.number().nullable(),
  latency_ms: z.number(),
});

const meta = z.object({
  ref: z.string().nullable().describe('The pinned reference; null if the request failed before resolution.'),
  schema: z.string().nullable(),
  tier: z.string().nullable().describe('The tier that served, or else the last one tried.'),
  provider: z.string().nullable().describe('`offline` for the built-in extractive engine.'),
  model: z.string().nullable(),
  attempts: z.array(attempt),
  tokens,
  cost_usd: z.number().nullable().describe('Over all attempts; null if a tier has no known price.'),
  latency_ms: z.number(),
  warnings: z.array(z.string()),
  retry_after_s: z.int().optional(),
});

export const envelopeSchema = z
  .object({
    status: z.enum(STATUSES),
    result: z.unknown().describe('The validated output when `status` is `ok`, otherwise null.'),
    message: z.string().nullable().describe('What went wrong and what to do next; null when `ok`.'),
    request_id: z.string(),
    meta,
    details: problemsSchema.optional(),
  })
  .meta({ id: 'Envelope' });

export type Attempt = z.infer<typeof attempt>;

export type Envelope<Result = unknown> = Omit<z.infer<typeof envelopeSchema>, 'result'> & {
  result: Result | null;
};
