import { z } from 'zod';
import type { Database } from '@/db/database';
import type { PromptId } from '@/lib/library/reference';
import { casesOf, outlineSuite, type SuiteOutline } from './suite';
import { testCaseSchema } from './test-case';

const MAX_SHOWN = 200;

const side = z.object({ count: z.int(), cases: z.array(testCaseSchema).describe(`The first ${MAX_SHOWN}.`) });

export const suiteDiffSchema = z
  .object({ size: z.int(), saved_by: z.string().nullable(), added: side, removed: side })
  .describe('An edited case is removed in its old form and added in its new one.');

/**
 * How a suite differs from the revision of the last release. A case also counts as removed if it was only
 * in a revision that the change was `tested` on, so that dropping a new case that failed does not go unseen.
 */
export async function diffSuite(
  db: Database,
  prompt: PromptId,
  suite: SuiteOutline,
  revisions: { released: number; tested: number[] },
): Promise<z.infer<typeof suiteDiffSchema>> {
  const released = new Set((await outlineSuite(db, prompt, revisions.released)).case_hashes);
  const earlier = new Set(released);
  for (const revision of new Set(revisions.tested)) {
    for (const hash of (await outlineSuite(db, prompt, revision)).case_hashes) earlier.add(hash);
  }
  const current = new Set(suite.case_hashes);
  const describe = async (hashes: string[]) => ({
    count: hashes.length,
    cases: await casesOf(db, hashes.slice(0, MAX_SHOWN)),
  });
  return {
    size: suite.case_hashes.length,
    saved_by: suite.saved_by,
    added: await describe([...current].filter((hash) => !released.has(hash))),
    removed: await describe([...earlier].filter((hash) => !current.has(hash))),
  };
}
