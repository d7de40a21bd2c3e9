import { z } from 'zod';
import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { getVersion } from '@/db/versions';
import { AppError } from '@/lib/errors/app-error';
import { formatReference, promptName } from './names';
import { environmentSchema, type Reference } from './reference';
import { matchRelease, RESOLVED_BY, type Release } from './resolution';
import { storedVersionSchema, toStoredVersion } from './stored-version';

export const resolvedPromptSchema = storedVersionSchema.extend({
  ref: z.string().describe('The pinned reference.'),
  resolved_by: z.enum(RESOLVED_BY),
  environment: environmentSchema.describe('Where the served version is released.'),
  warnings: z.array(z.string()),
});

export type ResolvedPrompt = z.infer<typeof resolvedPromptSchema>;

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

/** Reads the database. Everyone else goes through the resolver, which keeps the answers. */
export async function resolveAfresh(
  db: Database,
  reference: Reference,
  fallback: boolean,
): Promise<ResolvedPrompt> {
  const releases = await listReleases(db, reference);
  const match = matchRelease(releases, { ...reference, fallback });
  if (!match) throw notFound(reference, releases.length > 0);

  const { environment, version_id } = match.release;
  const version = await toStoredVersion(db, await getVersion(db, version_id));
  return {
    ref: formatReference({ ...version, environment }),
    resolved_by: match.resolved_by,
    environment,
    ...version,
    warnings: warningsFor(match.release),
  };
}
