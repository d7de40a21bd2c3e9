import semver from 'semver';
import type { Environment } from './environments';

export const RESOLVED_BY = ['pinned', 'environment_latest', 'prod_fallback'] as const;

export interface Release {
  environment: Environment;
  version: string;
  deprecated: string | null;
  rolled_back: string | null;
}

export interface Match<R extends Release> {
  release: R;
  resolved_by: (typeof RESOLVED_BY)[number];
}

/** The highest version that is released in the environment, and neither deprecated nor rolled back. */
export function latestIn<R extends Release>(releases: R[], environment: Environment): R | undefined {
  let latest: R | undefined;
  for (const release of releases) {
    if (release.environment !== environment || release.deprecated || release.rolled_back) continue;
    if (!latest || semver.gt(release.version, latest.version)) latest = release;
  }
  return latest;
}

/** The rule of resolution. `releases` are one prompt's, oldest first. */
export function matchRelease<R extends Release>(
  releases: R[],
  wanted: { environment: Environment; version: string; fallback?: boolean },
): Match<R> | null {
  if (wanted.version !== 'latest') {
    // The last one counts: a version can be released again after a rollback.
    const pinnedIn = (environment: Environment) =>
      releases.findLast(
        (release) => release.environment === environment && release.version === wanted.version,
      );
    const release = pinnedIn(wanted.environment) ?? pinnedIn('prod');
    if (release) return { release, resolved_by: 'pinned' };
    if (!wanted.fallback) return null;
  }
  const own = latestIn(releases, wanted.environment);
  if (own) return { release: own, resolved_by: 'environment_latest' };
  const prod = latestIn(releases, 'prod');
  return prod ? { release: prod, resolved_by: 'prod_fallback' } : null;
}
