import semver from 'semver';
import type { Bump } from '@/lib/contracts/required-bump';

export interface VersionFacts {
  version: string;
  /** What dev serves now. A draft must be higher, or its release would serve nobody. */
  current: string;
  /** What the contract is compared with: the last stable version, since pre-releases promise nothing. */
  base: string;
  required: Bump;
  /** Every version of the prompt, rolled-back and deprecated ones included. */
  taken: string[];
}

const bumped = (version: string, level: Bump) => semver.inc(version, level) ?? version;

/** Why a draft's version will not do, or null; and the lowest version that will. */
export function judgeVersion(facts: VersionFacts): { problem: string | null; suggested: string } {
  const { version, current, base, required, taken } = facts;
  const least = bumped(base, required);
  let suggested = semver.gt(least, current) ? least : bumped(current, 'patch');
  while (taken.includes(suggested)) suggested = bumped(suggested, 'patch');

  const fault = (cause: string) => ({ problem: `${cause} Use ${suggested}.`, suggested });
  if (taken.includes(version)) return fault(`Version ${version} exists already.`);
  if (!semver.gt(version, current))
    return fault(`Version ${version} is not higher than the current ${current}.`);
  // "-0" is the lowest pre-release, so 2.0.0-beta counts as a major bump.
  if (semver.lt(version, `${least}-0`))
    return fault(`The changes since ${base} need a ${required.toUpperCase()} bump.`);
  return { problem: null, suggested };
}
