import { setImmediate as letOthersRun } from 'node:timers/promises';
import { z } from 'zod';
import { describesPlainText, isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import type { Run } from '@/lib/engine/engine';
import type { Envelope } from '@/lib/engine/envelope';
import { AppError } from '@/lib/errors/app-error';
import type { Runnable } from '@/lib/library/version';
import { sumCosts } from '@/lib/providers/cost';
import { EXPECTABLE_STATUSES } from './assertions/catalog';
import { type Assertion, compileAssertion } from './assertions/compile-assertion';
import { clip, type Grade, type Subject } from './assertions/finding';
import type { TestCase } from './test-case';

export const outcomeSchema = z.enum(['pass', 'fail', 'error']);

export const checkSchema = z.object({
  type: z.string(),
  outcome: outcomeSchema,
  message: z.string().describe('What was expected and what was found.'),
});

type Check = z.infer<typeof checkSchema>;

export interface CaseVerdict {
  outcome: Check['outcome'];
  /** What was judged. When the status is not `ok`, the model's own text if there was any. */
  output: string | null;
  /** One for each assertion, in order; or a single one that says why none was tried. */
  checks: Check[];
  /** 0 when nothing was graded, and null when the cost is unknown. */
  grading_cost_usd: number | null;
}

export type RubricGrader = (request: {
  rubric: string;
  output: string;
  vars: JsonObject;
}) => Promise<Grade | { error: string }>;

function outputOf({ envelope: { status, result }, raw }: Run, { schema }: Pick<Runnable, 'schema'>) {
  if (status !== 'ok') return raw;
  const isText = schema === null || describesPlainText(schema);
  return isText && isJsonObject(result) ? String(result.text) : JSON.stringify(result);
}

/** Why no assertion is tried. Without this, `not-contains` would pass whenever there is no output. */
function whyNotJudged({ assert }: TestCase, { status, message, details = [] }: Envelope): Check | null {
  if (!EXPECTABLE_STATUSES.some((expectable) => expectable === status)) {
    return {
      type: 'status',
      outcome: 'error',
      message: `There is no answer to judge (${status}). ${message}`,
    };
  }
  if (assert.length === 0) {
    return { type: 'assert', outcome: 'fail', message: 'The case checks nothing. Add an assertion.' };
  }
  const expectsIt = ({ type, value }: Assertion) =>
    (type === 'status' && value === status) || (type === 'is-refusal' && status === 'blocked');
  if (status === 'ok' || assert.some(expectsIt)) return null;

  const expected = assert.find(({ type }) => type === 'status')?.value ?? 'ok';
  const faults = details.map((detail) => `${detail.path} ${detail.message}`.trim()).join(' ');
  const why = status === 'invalid_output' && faults ? clip(faults) : message;
  return {
    type: 'status',
    outcome: 'fail',
    message: `Expected the status to be ${expected}. Found ${status}. ${why}`,
  };
}

async function check(assertion: Assertion, vars: JsonObject, subject: Subject): Promise<Omit<Check, 'type'>> {
  const compiled = compileAssertion(assertion, vars);
  if ('faults' in compiled) {
    return { outcome: 'error', message: compiled.faults.map((fault) => fault.message).join(' ') };
  }
  try {
    const finding = await compiled.test(subject);
    if ('outcome' in finding) return finding;
    const { holds, of = 'the output', expected, found } = finding;
    return {
      outcome: holds === compiled.negated ? 'fail' : 'pass',
      message: `Expected ${of} ${compiled.negated ? 'not ' : ''}to ${expected}. ${found}`,
    };
  } catch (error) {
    if (error instanceof AppError) return { outcome: 'error', message: error.message };
    if (!(error instanceof RangeError)) throw error;
    return { outcome: 'error', message: 'The output is nested too deeply to be checked.' };
  }
}

/** Judges one run of a case. The prompt's schema says whether the result is text or JSON. */
export async function judgeCase(
  testCase: TestCase,
  run: Run,
  grade: RubricGrader,
  prompt: Pick<Runnable, 'schema'>,
): Promise<CaseVerdict> {
  const output = outputOf(run, prompt);
  const stop = whyNotJudged(testCase, run.envelope);
  if (stop) return { outcome: stop.outcome, output, checks: [stop], grading_cost_usd: 0 };

  const { vars } = testCase;
  const costs: (number | null)[] = [];
  const subject: Subject = {
    output: output ?? '',
    envelope: run.envelope,
    async grade(rubric) {
      const graded = await grade({ rubric, output: subject.output, vars });
      costs.push('error' in graded ? null : graded.cost_usd);
      return graded;
    },
  };
  const checks: Check[] = [];
  for (const assertion of testCase.assert) {
    checks.push({ type: assertion.type, ...(await check(assertion, vars, subject)) });
    await letOthersRun();
  }
  const worst = (['error', 'fail'] as const).find((bad) => checks.some(({ outcome }) => outcome === bad));
  return { outcome: worst ?? 'pass', output, checks, grading_cost_usd: sumCosts(costs) };
}
