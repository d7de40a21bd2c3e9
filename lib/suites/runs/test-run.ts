import { z } from 'zod';
import type { Database } from '@/db/database';
import { findTestRun, listTestResults, type TestRunRow } from '@/db/test-runs';
import { AppError } from '@/lib/errors/app-error';
import { pageFields } from '@/lib/library/page';
import { outcomeSchema } from '../judge-case';
import { testCaseSchema } from '../test-case';
import { EVIDENCE_KINDS } from './evidence';
import { comparisonSchema, scoreSchema, trialSchema } from './score';

export const testRunSchema = scoreSchema
  .extend({
    id: z.int(),
    status: z
      .enum(['running', 'completed', 'cancelled', 'interrupted'])
      .describe('Only a completed run counts.'),
    total: z.int(),
    evidence: z.enum(EVIDENCE_KINDS),
    agent: z.string(),
    variant: z.string(),
    version: z.string(),
    change_id: z.int().nullable(),
    fingerprint: z.string().describe('The hash of the content, schemas and suite that were tested.'),
    suite_revision: z.int(),
    tier: z.string().nullable(),
    repeats: z.int(),
    baseline_version: z.string().nullable(),
    baseline_tier: z.string().nullable(),
    started_by: z.string(),
    started: z.string(),
    finished: z.string().nullable(),
  })
  .meta({ id: 'TestRun' });

export type TestRun = z.infer<typeof testRunSchema>;

export const toTestRun = (row: TestRunRow): TestRun =>
  testRunSchema.parse({ ...row, ...(row.score as object) });

export async function getTestRun(db: Database, id: number): Promise<TestRun> {
  const row = await findTestRun(db, id);
  if (!row) throw new AppError('not_found', `There is no test run ${id}. Check the number.`);
  return toTestRun(row);
}

export const resultQuerySchema = z.object({
  show: z.enum(['all', 'failing', 'fixed', 'broken', 'unchanged']).default('all'),
  ...pageFields,
});

export const resultListSchema = z.object({
  results: z.array(
    z.object({
      position: z.int().describe("The case's place in the suite, from 0."),
      case: testCaseSchema,
      outcome: outcomeSchema,
      comparison: comparisonSchema.nullable(),
      trials: z.array(trialSchema).describe('One for each repeat.'),
      baseline_trials: z.array(trialSchema),
    }),
  ),
  total: z.int(),
});

export type ResultList = z.infer<typeof resultListSchema>;

export async function getResults(
  db: Database,
  id: number,
  query: z.infer<typeof resultQuerySchema>,
): Promise<ResultList> {
  await getTestRun(db, id);
  return (await listTestResults(db, id, query)) as ResultList;
}
