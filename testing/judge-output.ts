import { parse } from '@/lib/errors/parse';
import { judgeCase } from '@/lib/suites/judge-case';
import { testCaseSchema } from '@/lib/suites/test-case';

const MET = { pass: true, score: 0.7, reason: 'It does.', cost_usd: 0.001 };

/** Judges a text output, as if a model had written it in 200 ms for a fifth of a cent. */
export function judgeOutput(assert, text, { vars = {}, status = 'ok', meta = {}, grade = MET } = {}) {
  const isOk = status === 'ok';
  const envelope = {
    status,
    result: isOk ? { text } : null,
    message: isOk ? null : 'It went wrong.',
    meta: { cost_usd: 0.002, latency_ms: 9000, attempts: [{ latency_ms: 200 }], ...meta },
  };
  const testCase = parse(testCaseSchema, { vars, assert });
  return judgeCase(testCase, { envelope, raw: text }, async () => grade, { schema: null });
}

/** The outcomes of an assertion and of its `not-` form. */
export async function bothForms(assertion, text, options = {}) {
  const negation = { ...assertion, type: `not-${assertion.type}` };
  const { checks } = await judgeOutput([assertion, negation], text, options);
  return checks.map(({ outcome }) => outcome);
}
