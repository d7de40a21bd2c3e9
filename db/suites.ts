import { and, desc, eq, inArray } from 'drizzle-orm';
import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import { batchesOf } from './rows';
import type { NewRow, Row } from './tables';

export type SuiteRow = Row<'suites'>;

/** That revision of a prompt's suite, or else the current one. */
export async function findSuite(
  db: Database,
  prompt: PromptKey,
  revision?: number,
): Promise<SuiteRow | undefined> {
  const { suites } = db.tables;
  const [row] = await db.orm
    .select()
    .from(suites)
    .where(and(ofPrompt(suites, prompt), revision === undefined ? undefined : eq(suites.revision, revision)))
    .orderBy(desc(suites.revision))
    .limit(1);
  return row;
}

export async function insertSuite(
  db: Database,
  row: SuiteRow,
  newCases: NewRow<'testCases'>[],
): Promise<void> {
  const { suites, testCases } = db.tables;
  for (const batch of batchesOf(newCases)) await db.orm.insert(testCases).values(batch).onConflictDoNothing();
  await db.orm.insert(suites).values(row);
}

/** The cases with these hashes, in the same order. */
export async function findCases(db: Database, hashes: string[]): Promise<unknown[]> {
  const { testCases } = db.tables;
  const found = new Map<string, unknown>();
  for (const batch of batchesOf(hashes)) {
    const rows = await db.orm.select().from(testCases).where(inArray(testCases.hash, batch));
    for (const { hash, content } of rows) found.set(hash, content);
  }
  return hashes.map((hash) => found.get(hash));
}
