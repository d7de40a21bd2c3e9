import semver from 'semver';
import { z } from 'zod';
import type { ReleaseRow } from '@/db/releases';
import { ENVIRONMENTS, type Environment } from './environments';
import { latestIn, matchRelease } from './resolution';

const STALE_AFTER_DAYS = 90;
const DAY_MS = 86_400_000;

const served = z
  .object({ version: z.string(), resolved_by: z.enum(['environment_latest', 'prod_fallback']) })
  .nullable()
  .describe('What `latest` resolves to there, and why; null if nothing.');

export const standingSchema = z.object({
  environments: z.object({ dev: served, staging: served, prod: served }),
  flags: z.array(z.enum(['untested', 'stale', 'deprecated'])),
});

export type Standing = z.infer<typeof standingSchema>;

/** The release that speaks for a prompt: the one served nearest to production, or else the highest. */
export function headRelease(releases: ReleaseRow[]): ReleaseRow | undefined {
  const live = ENVIRONMENTS.map((environment) => latestIn(releases, environment)).findLast(Boolean);
  return live ?? releases.toSorted((a, b) => semver.rcompare(a.version, b.version))[0];
}

/** Where a prompt stands: what each environment serves, and what should worry its owner. */
export function standingOf(releases: ReleaseRow[], now = Date.now()): Standing {
  const servedIn = (environment: Environment): Standing['environments']['dev'] => {
    const match = matchRelease(releases, { environment, version: 'latest' });
    if (!match) return null;
    const resolved_by = match.release.environment === environment ? 'environment_latest' : 'prod_fallback';
    return { version: match.release.version, resolved_by };
  };
  return {
    environments: { dev: servedIn('dev'), staging: servedIn('staging'), prod: servedIn('prod') },
    flags: flagsOf(headRelease(releases), now),
  };
}

function flagsOf(head: ReleaseRow | undefined, now: number): Standing['flags'] {
  if (!head) return [];
  if (head.deprecated) return ['deprecated'];
  if (!head.last_tested) return ['untested'];
  return now - Date.parse(head.last_tested) > STALE_AFTER_DAYS * DAY_MS ? ['stale'] : [];
}
