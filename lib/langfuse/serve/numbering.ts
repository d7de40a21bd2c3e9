import type { ReleaseRow } from '@/db/releases';
import { ENVIRONMENTS, type Environment } from '@/lib/library/environments';
import { matchRelease } from '@/lib/library/resolution';
import type { Expectations } from '../origin';

const LABELS: Record<Environment, string[]> = {
  prod: ['production'],
  staging: ['staging'],
  dev: ['dev', 'latest'],
};

/** Every version passes through dev first, so that is where their `latest` points. */
export const environmentOfLabel = (label: string) =>
  ENVIRONMENTS.find((each) => LABELS[each].includes(label));

export interface Numbered {
  /** Their integer version. */
  number: number;
  version: string;
  /** An environment in which a pin finds it. */
  environment: Environment;
  labels: string[];
  updated: string;
}

/**
 * The versions of one prompt that a caller may see, oldest first. Versions are never deleted, so counting them
 * is stable. An imported prompt starts at the number that it had and goes on above every number it ever had,
 * so that an old pin finds its own version or none.
 */
export function numberVersions(
  releases: ReleaseRow[],
  limit: Environment | null,
  expects?: Expectations,
): Numbered[] {
  const visible = limit ? [limit] : ENVIRONMENTS.toReversed();
  const find = (environment: Environment, version: string) =>
    matchRelease(releases, { environment, version })?.release;
  const latest = visible.map((environment) => ({
    environment,
    version: find(environment, 'latest')?.version,
  }));
  const versions = new Set(
    releases.toSorted((a, b) => a.version_id - b.version_id).map(({ version }) => version),
  );
  const { taken_version = 1, highest_version = 1 } = expects ?? {};

  return [...versions].flatMap((version, index) => {
    const pins = visible.flatMap((environment) => find(environment, version) ?? []);
    if (!pins[0]) return [];
    const serving = latest.filter((each) => each.version === version);
    const times = pins.flatMap(({ created, rolled_back, deprecated }) => [
      created,
      rolled_back ?? '',
      deprecated ?? '',
    ]);
    return {
      number: index === 0 ? taken_version : highest_version + index,
      version,
      environment: pins[0].environment,
      labels: [...serving.flatMap(({ environment }) => LABELS[environment]), version],
      updated: times.sort().at(-1) ?? '',
    };
  });
}
