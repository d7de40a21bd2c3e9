import type { Database } from '@/db/database';
import { insertRelease } from '@/db/releases';
import { hasVersions, insertVersion } from '@/db/versions';
import { recordEvent } from '@/lib/audit/record-event';
import { registerSchema } from '@/lib/contracts/register-schema';
import { ENVIRONMENTS } from './environments';
import { indexPrompt } from './index-prompt';
import type { PromptFolder } from './prompt-files';
import { promptName } from './reference';

/** Fills an empty library. The releases are marked `built-in`: nobody reviewed or tested them here. */
export async function loadBuiltIns(db: Database, folder: PromptFolder): Promise<void> {
  await db.transaction(async () => {
    if (await hasVersions(db)) return;
    const created = new Date().toISOString();
    for (const schema of folder.schemas) await registerSchema(db, 'system', schema);
    for (const prompt of folder.prompts) {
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
  });
}
