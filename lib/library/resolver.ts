import { z } from 'zod';
import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { findSchema } from '@/db/schemas';
import { getVersion } from '@/db/versions';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { AppError } from '@/lib/errors/app-error';
import { environmentSchema, formatReference, promptName, type Reference } from './reference';
import { matchRelease, RESOLVED_BY, type Release } from './resolution';
import { versionContentSchema } from './version';

export const resolvedPromptSchema = z
  .object({
    ref: z.string().describe('The pinned reference.'),
    resolved_by: z.enum(RESOLVED_BY),
    agent: z.string(),
    environment: environmentSchema.describe('Where the served version is released.'),
    variant: z.string(),
    ...versionContentSchema.shape,
    schema: jsonObjectSchema.nullable().describe('The schema that `schema_ref` names.'),
    created: z.string(),
    last_tested: z.string().nullable(),
    deprecated: z.string().nullable(),
    warnings: z.array(z.string()),
  })
  .meta({ id: 'ResolvedPrompt' });

export type ResolvedPrompt = z.infer<typeof resolvedPromptSchema>;

export type Resolver = (reference: Reference, options?: { fallback?: boolean }) => Promise<ResolvedPrompt>;

function warningsFor({ version, environment, deprecated, rolled_back }: Release): string[] {
  const warnings: string[] = [];
  if (deprecated) warnings.push(`Version ${version} was deprecated on ${deprecated.slice(0, 10)}.`);
  if (rolled_back) {
    warnings.push(`Version ${version} was rolled back from ${environment} on ${rolled_back.slice(0, 10)}.`);
  }
  return warnings;
}

function notFound(reference: Reference, hasReleases: boolean): AppError {
  const name = promptName(reference);
  const where = reference.environment === 'prod' ? 'prod' : `${reference.environment} or prod`;
  if (!hasReleases)
    return new AppError('not_found', `${name} has no releases. Check the name, or release a draft.`);
  return new AppError(
    'not_found',
    reference.version === 'latest'
      ? `${name} has no current version in ${where}. Promote one there.`
      : `${name} ${reference.version} is not released in ${where}. Pin a released version, or use latest.`,
  );
}

/** The one way from a reference to a prompt, for every reader. */
export function createResolver(db: Database): Resolver {
  return async (reference, { fallback } = {}) => {
    const releases = await listReleases(db, reference);
    const match = matchRelease(releases, { ...reference, fallback });
    if (!match) throw notFound(reference, releases.length > 0);

    const { id: _id, ...version } = await getVersion(db, match.release.version_id);
    const { environment } = match.release;
    return {
      ref: formatReference({ ...version, environment }),
      resolved_by: match.resolved_by,
      environment,
      ...version,
      schema: version.schema_ref ? ((await findSchema(db, version.schema_ref))?.schema ?? null) : null,
      warnings: warningsFor(match.release),
    };
  };
}
