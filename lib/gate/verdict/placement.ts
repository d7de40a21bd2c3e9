import { ENVIRONMENTS, type Environment } from '@/lib/library/environments';
import type { Release } from '@/lib/library/resolution';
import { type Condition, type GateFacts, met, unmet } from './facts';

/** Whether a version may move to `target`: it comes from the environment before, and is not there yet. */
export function promotionPath(releases: Release[], version: string, target: Environment): Condition {
  const own = releases.filter((release) => release.version === version);
  const isLiveIn = (environment?: Environment) =>
    own.some((release) => release.environment === environment && !release.rolled_back);
  const previous = ENVIRONMENTS[ENVIRONMENTS.indexOf(target) - 1];

  if (own.some((release) => release.deprecated))
    return unmet('path', `${version} is deprecated. Promote another version.`);
  if (isLiveIn(target)) return unmet('path', `${version} is already released in ${target}.`);
  if (isLiveIn(previous)) return met('path', `${version} is released in ${previous}.`);
  return own.some((release) => release.environment === previous)
    ? unmet('path', `${version} was rolled back from ${previous}. Promote another version.`)
    : unmet(
        'path',
        `${version} is not released in ${previous}. Promote it there first: no environment can be skipped.`,
      );
}

export function placementConditions({ draft, releases, version, target }: GateFacts): Condition[] {
  if (!draft) return [promotionPath(releases, version, target)];
  return [
    draft.versionProblem
      ? unmet('version', draft.versionProblem)
      : met('version', `${version} is a valid version for these changes.`),
    ...(draft.schemaProblem ? [unmet('schema', draft.schemaProblem)] : []),
  ];
}
