import { z } from 'zod';
import type { Doer } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import { defineJob } from '@/lib/isolation/define-job';
import type { PromptId } from '@/lib/library/reference';
import { counted } from '@/lib/text/counted';
import { hashOf } from '../fingerprint';
import { MAX_CASES, saveSuite } from '../save-suite';
import { getSuite } from '../suite';
import { type TestCase, testCaseSchema } from '../test-case';
import { JOB_LIMITS } from './formats';
import { type FileServices, promptInputs } from './prompt-inputs';
import type { readCases } from './read-cases';

const SAMPLE_SIZE = 20;

const readInIsolation = defineJob<typeof readCases>('suites/files/read-cases', JOB_LIMITS);

export const importQuerySchema = z.strictObject({
  mode: z.enum(['add', 'replace']).default('add').describe('`add` skips cases that the suite already has.'),
  preview: z.stringbool().default(false).describe('Answers what would happen, and stores nothing.'),
  revision: z.coerce
    .number()
    .int()
    .optional()
    .describe('The revision that a preview gave. A 409 if it is no longer the newest.'),
});

export const suiteImportSchema = z.object({
  format: z.string().describe('What the file turned out to be, in words.'),
  notes: z.array(z.string()).describe('What was assumed or left out, and cases that cannot pass.'),
  found: z.int().describe('Cases in the file.'),
  added: z.int().describe('Those of them that the suite did not have.'),
  removed: z.int(),
  size: z.int().describe('Cases in the suite afterwards.'),
  revision: z.int(),
  sample: z.array(testCaseSchema).describe(`The file's first ${SAMPLE_SIZE} cases.`),
});

export type SuiteImport = z.infer<typeof suiteImportSchema>;

type ImportRequest = z.infer<typeof importQuerySchema> & {
  file: { name: string; bytes: Uint8Array };
  signal?: AbortSignal;
};

/** The order of a case's variables means nothing, and a table has one order for all its rows. */
function identityOf({ vars, ...rest }: TestCase): string {
  return hashOf([rest, Object.entries(vars).sort(([a], [b]) => (a < b ? -1 : 1))]);
}

function combine(current: TestCase[], incoming: TestCase[], mode: ImportRequest['mode']) {
  const known = new Map(current.map((each) => [identityOf(each), each]));
  const arrivals = incoming.map((testCase) => ({ testCase, twin: known.get(identityOf(testCase)) }));
  const added = arrivals.flatMap(({ testCase, twin }) => (twin ? [] : [testCase]));
  if (mode === 'add') return { cases: [...current, ...added], added: added.length, removed: 0 };

  // A case that is there already stays as it is stored, so that runs and approvals do not go stale for nothing.
  const cases = arrivals.map(({ testCase, twin }) => twin ?? testCase);
  const kept = new Set(cases);
  const removed = current.filter((each) => !kept.has(known.get(identityOf(each)) ?? each)).length;
  return { cases, added: added.length, removed };
}

/** Stores all of a file's cases, or none. */
export async function importSuite(
  services: FileServices,
  by: Doer,
  prompt: PromptId,
  { file, mode, preview, revision, signal }: ImportRequest,
): Promise<SuiteImport> {
  const { db } = services;
  const job = { ...file, inputs: await promptInputs(services, prompt), maxCases: MAX_CASES };
  const { cases: found, format, notes } = await readInIsolation(job, { source: file.name, signal });

  async function apply(): Promise<SuiteImport> {
    const current = await getSuite(db, prompt);
    const { cases, added, removed } = combine(current.cases, found, mode);
    if (cases.length > MAX_CASES) {
      const message = `The suite would have ${counted(cases.length, 'case')}, and holds at most ${MAX_CASES.toLocaleString('en')}. Remove some, or replace the suite.`;
      throw new AppError('too_large', message);
    }
    const after = preview ? current : await saveSuite(db, by, prompt, { cases, revision });
    const counts = { found: found.length, added, removed, size: cases.length };
    return { format, notes, ...counts, revision: after.revision, sample: found.slice(0, SAMPLE_SIZE) };
  }
  return preview ? apply() : db.transaction(apply);
}
