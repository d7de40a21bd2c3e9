import type { Database } from '@/db/database';
import { insertRelease } from '@/db/releases';
import { insertSchema } from '@/db/schemas';
import { hasVersions, insertVersion } from '@/db/versions';
import { ENVIRONMENTS } from './environments';
import type { PromptFolder } from './prompt-files';

/** Fills an empty library. The releases are marked `built-in`: nobody reviewed or tested them here. */
export async function loadBuiltIns(db: Database, folder: PromptFolder): Promise<void> {
  await db.transaction(async () => {
    if (await hasVersions(db)) return;
    const created = new Date().toISOString();
    for (const schema of folder.schemas) await insertSchema(db, { ...schema, created });
    for (const prompt of folder.prompts) {
      const { id } = await insertVersion(db, { ...prompt, created });
      for (const environment of ENVIRONMENTS) {
        await insertRelease(db, { version_id: id, environment, kind: 'built-in', created });
      }
    }
  });
}
