import { z } from 'zod';

// Fields that several inputs have, so that each mistake has one wording.

const TRUE_OR_FALSE = 'Use true or false.';

export const flagSchema = z.boolean(TRUE_OR_FALSE);

/** As text, in a URL's query. */
export const queryFlagSchema = z.stringbool(TRUE_OR_FALSE);

/** A check that is added to it runs only on an address that parses. */
export const webAddressSchema = z.url({
  protocol: /^https?$/,
  abort: true,
  error: 'Use a full address that starts with http:// or https://.',
});

export const apiKeySchema = z
  .string()
  .regex(/^[!-~]+$/, 'The key has a space or an unusual character. Copy it again.');

export const problemsSchema = z.array(z.object({ path: z.string(), message: z.string() }));
