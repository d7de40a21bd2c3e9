import semver from 'semver';
import { insertBuiltInVersion, listBuiltInVersions } from '@/db/built-ins';
import type { Database } from '@/db/database';
import { insertRelease } from '@/db/releases';
import { hasVersions, insertVersion } from '@/db/versions';
import { recordEvent } from '@/lib/audit/record-event';
import { registerSchema } from '@/lib/contracts/register-schema';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { indexPrompt } from '@/lib/library/index-prompt';
import { promptName } from '@/lib/library/names';
import { saveSuite } from '@/lib/suites/save-suite';
import { outlineSuite } from '@/lib/suites/suite';
import type { Draft } from './changes/draft';
import { openChange } from './changes/open-change';
import type { PromptFile } from './prompt-files/prompt-file';

/** The releases are marked `built-in`: nobody reviewed or tested them here, and nothing pretends so. */
async function releaseEverywhere(db: Database, { new_schema, ...prompt }: Draft): Promise<void> {
  if (new_schema && prompt.schema_ref)
    await registerSchema(db, 'system', { name: prompt.schema_ref, schema: new_schema });
  const created = new Date().toISOString();
  const { id } = await insertVersion(db, { ...prompt, created });
  for (const environment of ENVIRONMENTS) {
    await insertRelease(db, { version_id: id, environment, kind: 'built-in', created });
  }
  await indexPrompt(db, prompt);
  await recordEvent(db, 'system', {
    action: 'version.released',
    subject: promptName(prompt),
    summary: `released the built-in ${promptName(prompt)} ${prompt.version} to dev, staging and prod, with no review or test run`,
    details: { version: prompt.version, kind: 'built-in' },
  });
}

async function unseen(db: Database, files: PromptFile[]): Promise<PromptFile[]> {
  const newer: PromptFile[] = [];
  for (const file of files) {
    const seen = await listBuiltInVersions(db, file.draft);
    if (seen.every((version) => semver.gt(file.draft.version, version))) newer.push(file);
  }
  return newer;
}

/** Fills an empty library. In any other, a newer built-in version arrives once, as a draft. */
export async function loadBuiltIns(db: Database, files: PromptFile[]): Promise<void> {
  // Most starts have nothing to load, and then need no write lock.
  if ((await unseen(db, files)).length === 0) return;
  await db.transaction(async () => {
    const isEmpty = !(await hasVersions(db));
    for (const { draft, readCases } of await unseen(db, files)) {
      await insertBuiltInVersion(db, draft);
      if (isEmpty) await releaseEverywhere(db, draft);
      else await openChange(db, 'system', draft);
      // A suite that exists is the team's, and an upgrade leaves it alone.
      if ((await outlineSuite(db, draft)).revision === 0)
        await saveSuite(db, 'system', draft, { cases: readCases() ?? [] });
    }
  });
}
