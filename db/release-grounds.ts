import { eq, getTableColumns } from 'drizzle-orm';
import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import type { NewRow } from './tables';

/** The grounds of all a prompt's releases, each with the run that it rests on. */
export async function listReleaseGrounds(db: Database, prompt: PromptKey) {
  const { releaseGrounds, testRuns } = db.tables;
  const { evidence, suite_revision } = testRuns;
  return db.orm
    .select({ ...getTableColumns(releaseGrounds), evidence, suite_revision })
    .from(releaseGrounds)
    .innerJoin(testRuns, eq(testRuns.id, releaseGrounds.run_id))
    .where(ofPrompt(testRuns, prompt));
}

export async function insertReleaseGrounds(db: Database, row: NewRow<'releaseGrounds'>): Promise<void> {
  const { releaseGrounds } = db.tables;
  await db.orm.insert(releaseGrounds).values(row);
}
