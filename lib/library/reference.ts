import semver from 'semver';
import { z } from 'zod';
import { ENVIRONMENTS } from './environments';

// `semver.valid` also cleans "v1.0.0" and drops build metadata; a version has exactly one spelling here.
const isSemver = (text: string) => semver.valid(text) === text;

export const segmentSchema = z
  .string()
  .regex(
    /^[a-z0-9][a-z0-9-]{0,63}$/,
    'Use up to 64 lower-case letters, digits and hyphens, not starting with a hyphen.',
  );

export const environmentSchema = z.enum(ENVIRONMENTS, 'Use dev, staging or prod.');

export const semverSchema = z
  .string()
  .refine(isSemver, 'Use a semantic version such as 1.2.0 or 2.0.0-beta.1.');

export const promptIdSchema = z.object({ agent: segmentSchema, variant: segmentSchema });

export const referenceSchema = z.object({
  agent: segmentSchema,
  environment: environmentSchema,
  variant: segmentSchema,
  version: z
    .string()
    .refine((text) => text === 'latest' || isSemver(text), 'Use latest or a version such as 1.2.0.'),
});

export type PromptId = z.infer<typeof promptIdSchema>;
export type Reference = z.infer<typeof referenceSchema>;

/** A reference written as one string. */
export const referenceTextSchema = z
  .string()
  .regex(
    /^([^/]*\/){3}[^/]*$/,
    'A reference has four parts, agent/environment/variant/version, as in summarizer/prod/article/latest.',
  )
  .transform((text): unknown => {
    const [agent, environment, variant, version] = text.split('/');
    return { agent, environment, variant, version };
  })
  .pipe(referenceSchema);
