// The providers file is a public contract: a field may be added, but never renamed or removed.

import { z } from 'zod';
import { flagSchema, webAddressSchema } from '@/lib/errors/fields';
import { TOKEN_LIMIT_FIELDS } from '@/lib/providers/openai/request';

const WHOLE_NUMBER = 'Use a whole number above 0, with no quotes or separators.';
const RATE = 'Use US dollars per million tokens, as a plain number such as 0.25.';

/** A wording for a value that is present. A missing one keeps the usual message. */
const unlessMissing = (message: string) => ({
  error: ({ input }: { input?: unknown }) => (input === undefined ? undefined : message),
});

const areDistinct = (names: string[]) => new Set(names).size === names.length;

const count = z.int(unlessMissing(WHOLE_NUMBER)).positive(WHOLE_NUMBER);
const rate = z.number(unlessMissing(RATE)).nonnegative(RATE);

export const baseUrlSchema = webAddressSchema.refine((text) => {
  const { href, origin, pathname } = new URL(text);
  return href === origin + pathname;
}, 'Use an address with no user name, password, query or fragment.');

const priceSchema = z.strictObject({
  input: rate,
  output: rate,
  cache_read: rate.optional(),
  cache_write: rate.optional(),
  long_prompt: z.strictObject({ above: count, multiplier: z.number().positive() }).optional(),
});

const modelSchema = z.strictObject({
  id: z.string().trim().min(1, 'Use the name that the server gives the model.'),
  price: priceSchema.nullable().optional(),
  context_tokens: count.optional(),
  capabilities: z.strictObject({ structured_output: flagSchema, prefill: flagSchema }).partial().optional(),
  rate_limit: z.strictObject({ requests_per_minute: count, tokens_per_minute: count }).partial().optional(),
  timeout_ms: count.optional(),
  targeted_only: flagSchema.optional(),
});

const providerSchema = z
  .strictObject({
    name: z.string().regex(/^[a-z0-9][a-z0-9-]*$/, 'Use lower-case letters, digits and hyphens.'),
    type: z.enum(['anthropic', 'openai'], 'Use anthropic, or openai for any OpenAI-compatible server.'),
    base_url: baseUrlSchema.optional(),
    api_key_env: z
      .string()
      .regex(/^[A-Za-z_]\w*$/, 'Use the name of an environment variable, not the key itself.')
      .optional(),
    token_limit_field: z.enum(TOKEN_LIMIT_FIELDS).optional(),
    models: z
      .array(modelSchema, unlessMissing('Use a list, with an id in each entry.'))
      .min(1, 'List at least one model.')
      .refine((models) => areDistinct(models.map(({ id }) => id)), 'List each id only once.'),
  })
  .refine((provider) => provider.base_url || provider.api_key_env, {
    path: ['api_key_env'],
    message: 'Name the variable that holds the key, or give the base_url of a server that needs none.',
  })
  .refine((provider) => provider.type === 'openai' || !provider.token_limit_field, {
    path: ['token_limit_field'],
    message: 'This field is only for the type openai.',
  });

export const providersFileSchema = z.strictObject(
  {
    // A list, because order breaks ties in price and tools feel free to sort a map.
    providers: z
      .array(providerSchema, unlessMissing('Use a list, with a name in each entry.'))
      .refine((providers) => areDistinct(providers.map(({ name }) => name)), 'Use each name only once.'),
  },
  'The file must start with "providers:".',
);

export type ModelConfig = z.output<typeof modelSchema>;

/** A provider as the file describes it, with the key in place of the key's variable. */
export type ProviderConfig = Omit<z.output<typeof providerSchema>, 'api_key_env'> & { apiKey?: string };
