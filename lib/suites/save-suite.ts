import { z } from 'zod';
import type { Database } from '@/db/database';
import { insertSuite } from '@/db/suites';
import { type Doer, nameOf, recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { counted } from '@/lib/text/counted';
import { hashOf } from './fingerprint';
import { getSuite, outlineSuite, type Suite } from './suite';
import { type TestCase, testCaseSchema } from './test-case';

export const MAX_CASES = 20_000;
const TOO_MANY = `A suite holds at most ${MAX_CASES.toLocaleString('en')} cases. Remove some.`;

export const suiteEditSchema = z.strictObject({
  cases: z.array(testCaseSchema).max(MAX_CASES, TOO_MANY),
  revision: z
    .int()
    .optional()
    .describe('The revision that the edit was made on. A 409 if it is no longer the newest.'),
});

/** Replaces a prompt's cases. Earlier revisions are kept, for the runs made on them and for reviewers. */
export function saveSuite(
  db: Database,
  by: Doer,
  { agent, variant }: PromptId,
  { cases, revision }: z.infer<typeof suiteEditSchema>,
): Promise<Suite> {
  const prompt = { agent, variant };
  const rows = cases.map((content) => ({ hash: hashOf(content), content }));
  const case_hashes = rows.map((row) => row.hash);
  const hash = hashOf(case_hashes);

  return db.transaction(async () => {
    const current = await outlineSuite(db, prompt);
    if (revision !== undefined && revision !== current.revision) {
      const message = `${current.saved_by} has saved this suite since you read it. Read it again, then repeat your edit.`;
      throw new AppError('conflict', message, [{ path: 'revision', message }]);
    }
    if (hash === current.hash)
      return { cases, revision: current.revision, saved_by: current.saved_by, saved: current.saved };

    const [before, after] = [new Set(current.case_hashes), new Set(case_hashes)];
    const added = rows.filter((row) => !before.has(row.hash));
    const removed = current.case_hashes.filter((each) => !after.has(each)).length;
    const stamp = { revision: current.revision + 1, saved_by: nameOf(by), saved: new Date().toISOString() };
    await insertSuite(db, { ...prompt, ...stamp, case_hashes, hash }, added);
    await recordEvent(db, by, {
      action: 'suite.saved',
      subject: promptName(prompt),
      summary: `saved the suite of ${promptName(prompt)} with ${counted(cases.length, 'case')}: ${added.length} added, ${removed} removed`,
      details: { revision: stamp.revision, hash },
    });
    return { cases, ...stamp };
  });
}

export function addCases(db: Database, by: Doer, prompt: PromptId, added: TestCase[]): Promise<Suite> {
  return db.transaction(async () => {
    const cases = [...(await getSuite(db, prompt)).cases, ...added];
    if (cases.length > MAX_CASES) throw new AppError('validation_error', TOO_MANY);
    return saveSuite(db, by, prompt, { cases });
  });
}
