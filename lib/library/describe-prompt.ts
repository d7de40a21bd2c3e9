import semver from 'semver';
import { z } from 'zod';
import { listChanges } from '@/db/changes';
import type { Database } from '@/db/database';
import { listReleaseGrounds } from '@/db/release-grounds';
import { listReleases } from '@/db/releases';
import { listVersions } from '@/db/versions';
import { AppError } from '@/lib/errors/app-error';
import { promptName } from './names';
import { environmentSchema, type PromptId } from './reference';
import { headRelease, standingOf, standingSchema } from './standing';
import { storedVersionSchema } from './stored-version';

const release = z.object({
  environment: environmentSchema,
  kind: z.enum(['built-in', 'change']),
  created: z.string(),
  rolled_back: z.string().nullable(),
  rollback_reason: z.string().nullable(),
  rolled_back_by: z.string().nullable(),
  grounds: z
    .object({
      change_id: z.int(),
      run_id: z.int(),
      evidence: z.enum(['model', 'offline', 'recorded']),
      released_by: z.string(),
      approved_by: z.array(z.string()),
      self_reviewed: z.boolean(),
    })
    .nullable()
    .describe('What let it through the gate; null for a built-in release.'),
});

export const promptDetailSchema = standingSchema.extend({
  agent: z.string(),
  variant: z.string(),
  head: z
    .string()
    .nullable()
    .describe('The version served nearest to production; null while there are only drafts.'),
  next_version: z.string().describe('A free version for a new draft: the next patch after the highest.'),
  versions: z
    .array(
      storedVersionSchema
        .pick({
          version: true,
          owner: true,
          model_target: true,
          schema_ref: true,
          changelog: true,
          created: true,
          last_tested: true,
          deprecated: true,
        })
        .extend({ releases: z.array(release) }),
    )
    .describe('Highest first.'),
});

export type PromptDetail = z.infer<typeof promptDetailSchema>;

export async function describePrompt(db: Database, prompt: PromptId): Promise<PromptDetail> {
  const versions = (await listVersions(db, prompt)).toSorted((a, b) => semver.rcompare(a.version, b.version));
  const [highest] = versions;
  if (!highest && (await listChanges(db, { prompts: [prompt] })).length === 0) {
    throw new AppError('not_found', `There is no prompt ${promptName(prompt)}. Look for it in the library.`);
  }
  const releases = await listReleases(db, prompt);
  const grounds = new Map((await listReleaseGrounds(db, prompt)).map((row) => [row.release_id, row]));
  return {
    ...prompt,
    ...standingOf(releases),
    head: headRelease(releases)?.version ?? null,
    next_version: (highest && semver.inc(highest.version, 'patch')) ?? '1.0.0',
    versions: versions.map(({ id, ...version }) => ({
      ...version,
      releases: releases
        .filter((each) => each.version_id === id)
        .map((each) => release.parse({ ...each, grounds: grounds.get(each.id) ?? null })),
    })),
  };
}
