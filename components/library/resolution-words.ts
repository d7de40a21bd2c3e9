import type { PromptDetail } from '@/lib/library/describe-prompt';
import { ENVIRONMENTS, type Environment } from '@/lib/library/environments';
import { matchRelease } from '@/lib/library/resolution';

type History = Pick<PromptDetail, 'versions' | 'environments'>;

const releasesOf = ({ versions }: History) =>
  versions.flatMap(({ version, deprecated, releases }) =>
    releases.map((release) => ({ ...release, version, deprecated })),
  );

/** The version that a reference gives, or undefined when it is a 404. */
export function resolvedVersion(
  prompt: History,
  environment: Environment,
  version: string,
): string | undefined {
  return matchRelease(releasesOf(prompt), { environment, version })?.release.version;
}

/** The environment nearest to production in which a version, or `latest`, resolves. */
export function homeOf(prompt: History, version: string): Environment | undefined {
  return ENVIRONMENTS.findLast((environment) => resolvedVersion(prompt, environment, version));
}

/** Why `latest` gives what it does in an environment. */
export function explainResolution(prompt: History, environment: Environment): string {
  const served = prompt.environments[environment];
  const [highest] = releasesOf(prompt).filter((release) => release.environment === environment);
  const passedOver =
    highest && `${highest.version} ${highest.deprecated ? 'is deprecated' : 'was rolled back'}`;

  if (served?.resolved_by === 'environment_latest') {
    return served.version === highest?.version
      ? `The highest version released in ${environment}.`
      : `The highest version still current in ${environment}: ${passedOver}.`;
  }
  const lack = highest
    ? `No version is current in ${environment} (${passedOver})`
    : `Nothing is released in ${environment}`;
  if (served) return `${lack}, so it falls back to prod's latest.`;
  return `${lack}${environment === 'prod' ? '' : ' and prod has none to fall back to'}, so latest answers 404.`;
}
