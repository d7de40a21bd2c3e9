import { and, count, desc, eq, getTableColumns, ne, type SQL } from 'drizzle-orm';
import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import { batchesOf, onlyRow } from './rows';
import type { NewRow } from './tables';

export type TestRunRow = Awaited<ReturnType<typeof selectRuns>>[number];
export type NewTestResult = NewRow<'testResults'>;

function selectRuns(db: Database, where: SQL | undefined) {
  const { testRuns, users } = db.tables;
  return db.orm
    .select({ ...getTableColumns(testRuns), started_by: users.email })
    .from(testRuns)
    .innerJoin(users, eq(users.id, testRuns.started_by))
    .where(where)
    .orderBy(desc(testRuns.id));
}

export async function findTestRun(db: Database, id: number): Promise<TestRunRow | undefined> {
  const { testRuns } = db.tables;
  const [row] = await selectRuns(db, eq(testRuns.id, id));
  return row;
}

/** Newest first, like the two lists below. */
export async function listRunsOfChange(db: Database, changeId: number): Promise<TestRunRow[]> {
  const { testRuns } = db.tables;
  return selectRuns(db, eq(testRuns.change_id, changeId));
}

export async function listRunsOfPrompt(
  db: Database,
  prompt: PromptKey,
  page: { limit: number; offset: number },
) {
  const { testRuns } = db.tables;
  return selectRuns(db, ofPrompt(testRuns, prompt)).limit(page.limit).offset(page.offset);
}

export async function listUnfinishedRuns(db: Database): Promise<TestRunRow[]> {
  const { testRuns } = db.tables;
  return selectRuns(db, eq(testRuns.status, 'running'));
}

export async function insertTestRun(db: Database, row: NewRow<'testRuns'>): Promise<number> {
  const { testRuns } = db.tables;
  return onlyRow(await db.orm.insert(testRuns).values(row).returning({ id: testRuns.id })).id;
}

/** Updates a run only while it is running, and says whether it was: a run that has ended never changes. */
export async function updateRunningTestRun(
  db: Database,
  id: number,
  fields: Partial<Pick<TestRunRow, 'status' | 'score' | 'finished' | 'lease'>>,
): Promise<boolean> {
  const { testRuns } = db.tables;
  const rows = await db.orm
    .update(testRuns)
    .set(fields)
    .where(and(eq(testRuns.id, id), eq(testRuns.status, 'running')))
    .returning({ id: testRuns.id });
  return rows.length > 0;
}

export async function insertTestResults(db: Database, rows: NewTestResult[]): Promise<void> {
  const { testResults } = db.tables;
  for (const batch of batchesOf(rows)) await db.orm.insert(testResults).values(batch);
}

export async function listTestResults(
  db: Database,
  runId: number,
  query: { show: 'all' | 'failing' | 'fixed' | 'broken' | 'unchanged'; limit: number; offset: number },
) {
  const { testCases, testResults } = db.tables;
  const { position, outcome, comparison, trials, baseline_trials } = testResults;
  const { show } = query;
  const shown = show === 'failing' ? ne(outcome, 'pass') : show === 'all' ? undefined : eq(comparison, show);
  const where = and(eq(testResults.run_id, runId), shown);
  const results = await db.orm
    .select({ position, case: testCases.content, outcome, comparison, trials, baseline_trials })
    .from(testResults)
    .innerJoin(testCases, eq(testCases.hash, testResults.case_hash))
    .where(where)
    .orderBy(position)
    .limit(query.limit)
    .offset(query.offset);
  const { total } = onlyRow(await db.orm.select({ total: count() }).from(testResults).where(where));
  return { results, total };
}
