import { eq, getTableColumns } from 'drizzle-orm';
import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import { releaseGrounds } from './schema/gate';
import { testRuns } from './schema/suites';

/** The grounds of all a prompt's releases, each with the run that it rests on. */
export async function listReleaseGrounds(db: Database, prompt: PromptKey) {
  const { evidence, suite_revision } = testRuns;
  return db.orm
    .select({ ...getTableColumns(releaseGrounds), evidence, suite_revision })
    .from(releaseGrounds)
    .innerJoin(testRuns, eq(testRuns.id, releaseGrounds.run_id))
    .where(ofPrompt(testRuns, prompt));
}

export async function insertReleaseGrounds(
  db: Database,
  row: typeof releaseGrounds.$inferInsert,
): Promise<void> {
  await db.orm.insert(releaseGrounds).values(row);
}
