import { z } from 'zod';
import type { Database } from '@/db/database';
import { findCases, findSuite } from '@/db/suites';
import type { PromptId } from '@/lib/library/reference';
import { hashOf } from './fingerprint';
import { type TestCase, testCaseSchema } from './test-case';

export const suiteSchema = z
  .object({
    cases: z.array(testCaseSchema),
    revision: z.int().describe('0 for a prompt that has never had a suite.'),
    saved_by: z.string().nullable(),
    saved: z.string().nullable(),
  })
  .meta({ id: 'Suite' });

export type Suite = z.infer<typeof suiteSchema>;

/** A revision of a suite, without the content of its cases. */
export interface SuiteOutline extends Omit<Suite, 'cases'> {
  case_hashes: string[];
  hash: string;
}

const NO_SUITE: SuiteOutline = {
  revision: 0,
  case_hashes: [],
  hash: hashOf([]),
  saved_by: null,
  saved: null,
};

export async function outlineSuite(db: Database, prompt: PromptId, revision?: number): Promise<SuiteOutline> {
  return (await findSuite(db, prompt, revision)) ?? NO_SUITE;
}

export async function casesOf(db: Database, hashes: string[]): Promise<TestCase[]> {
  // They were parsed when they were saved.
  return (await findCases(db, hashes)) as TestCase[];
}

export async function getSuite(db: Database, prompt: PromptId): Promise<Suite> {
  const { case_hashes, revision, saved_by, saved } = await outlineSuite(db, prompt);
  return { cases: await casesOf(db, case_hashes), revision, saved_by, saved };
}
