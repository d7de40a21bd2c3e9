import type { ReleaseRow } from '@/db/releases';
import { AppError } from '@/lib/errors/app-error';
import { promptName } from '@/lib/library/names';
import type { Reference } from '@/lib/library/reference';
import { matchRelease } from '@/lib/library/resolution';

/**
 * The release that a reference names in its own environment. Prod never stands in here as it does for a
 * reader: someone who rolls back `staging/latest` does not mean to touch production.
 */
export function releasedIn(releases: ReleaseRow[], reference: Reference): ReleaseRow {
  const { environment, version } = reference;
  const match = matchRelease(
    releases.filter((release) => release.environment === environment),
    reference,
  );
  if (match) return match.release;
  const which = version === 'latest' ? 'has no current version of its own' : `${version} is not released`;
  throw new AppError(
    releases.length > 0 ? 'conflict' : 'not_found',
    `${promptName(reference)} ${which} in ${environment}. Its page shows what is released where.`,
  );
}
