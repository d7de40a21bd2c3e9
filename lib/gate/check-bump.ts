import semver from 'semver';
import { z } from 'zod';
import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { getVersion } from '@/db/versions';
import { bumpReasonsSchema } from '@/lib/contracts/check-schema';
import { BUMPS, requiredBump } from '@/lib/contracts/required-bump';
import type { Engine } from '@/lib/engine/engine';
import { inputContractOf } from '@/lib/engine/input-contract';
import { matchRelease } from '@/lib/library/resolution';
import { headRelease } from '@/lib/library/standing';
import { type StoredVersion, toStoredVersion } from '@/lib/library/stored-version';
import type { Runnable } from '@/lib/library/version';
import { judgeVersion } from './version-rule';

export const bumpSchema = z
  .object({
    base: z.string().describe('The version that the contract is compared with.'),
    required: z.enum(BUMPS),
    reasons: bumpReasonsSchema,
    problem: z.string().nullable().describe("Why the draft's version will not do."),
    suggested: z.string().describe('The lowest version that will.'),
  })
  .nullable()
  .describe("Null for a prompt's first version.");

export type BumpCheck = z.infer<typeof bumpSchema>;

export async function checkBump(
  { db, engine }: { db: Database; engine: Engine },
  draft: Runnable,
): Promise<BumpCheck> {
  const releases = await listReleases(db, draft);
  const inDev = (among: typeof releases) =>
    matchRelease(among, { environment: 'dev', version: 'latest' })?.release;
  const current = inDev(releases) ?? headRelease(releases);
  if (!current) return null;
  const base = inDev(releases.filter((release) => !semver.prerelease(release.version))) ?? current;

  const contractOf = (version: Runnable | StoredVersion) => ({
    input: inputContractOf(version, engine.applicationOf(draft)),
    output: version.schema,
  });
  const before = await toStoredVersion(db, await getVersion(db, base.version_id));
  const { level: required, reasons } = requiredBump(contractOf(before), contractOf(draft));
  const taken = releases.map((release) => release.version);
  return {
    base: base.version,
    required,
    reasons,
    ...judgeVersion({
      version: draft.version,
      current: current.version,
      base: base.version,
      required,
      taken,
    }),
  };
}
