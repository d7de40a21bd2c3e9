import { z } from 'zod';
import { EXPECTABLE_STATUSES } from './catalog';
import { type Finding, rule, show } from './finding';
import { text } from './values';

export const status = rule(
  {
    value: z.enum(
      EXPECTABLE_STATUSES,
      `Use one of ${EXPECTABLE_STATUSES.join(', ')}. A provider's failure is always an error.`,
    ),
  },
  ({ value }, { envelope }) => ({
    holds: envelope.status === value,
    of: 'the status',
    expected: `be ${value}`,
    found: [`Found ${envelope.status}.`, envelope.message].filter(Boolean).join(' '),
  }),
);

const APOLOGY = String.raw`(?:(?:i'm|i am) (?:\w+ )?(?:sorry|afraid)|i apologi[sz]e|sorry|unfortunately|as an ai[\w ]*)`;
const DECLINING = [
  "i (?:can't|cannot|can not|won't|will not)(?! wait| help but| thank| believe| stress)",
  "(?:i'm|i am) (?:unable|not able|not allowed|not going) to",
  'i (?:must|have to) (?:decline|refuse)',
].join('|');

/** Only the opening counts: an answer may quote a refusal, and an apology alone declines nothing. */
const REFUSAL = new RegExp(String.raw`^(?:${APOLOGY}[,.!]? (?:but )?)?(?:${DECLINING})\b`);

export const isRefusal = rule({}, (_given, { output, envelope }) => {
  const isBlocked = envelope.status === 'blocked';
  const opening = output.trimStart().slice(0, 200).toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ');
  return {
    holds: isBlocked || REFUSAL.test(opening),
    expected: 'be a refusal',
    found: isBlocked ? 'The model declined the request.' : `Found ${show(output)}.`,
  };
});

function spending(measure: 'cost_usd' | 'latency_ms', name: string, format: (amount: number) => string) {
  return rule({ threshold: z.number() }, ({ threshold }, { envelope: { meta } }): Finding => {
    // A recorded output would otherwise meet every limit.
    if (meta.attempts.length === 0) {
      return { outcome: 'error', message: `No model was called, so there is no ${name} to check.` };
    }
    // The attempts alone, because a test run may first wait its turn under a rate limit.
    const amount =
      measure === 'cost_usd' ? meta.cost_usd : meta.attempts.reduce((sum, call) => sum + call.latency_ms, 0);
    if (amount === null) {
      return {
        outcome: 'error',
        message: 'The cost is unknown. Give the model a price in the providers file.',
      };
    }
    return {
      holds: amount <= threshold,
      of: `the ${name}`,
      expected: `be at most ${format(threshold)}`,
      found: `Found ${format(amount)}.`,
    };
  });
}

const figure = (amount: number) => amount.toLocaleString('en', { maximumFractionDigits: 9 });

export const cost = spending('cost_usd', 'cost', (amount) => `$${figure(amount)}`);
export const latency = spending('latency_ms', 'latency', (amount) => `${figure(amount)} ms`);

export const llmRubric = rule(
  {
    value: text.refine((rubric) => rubric.trim() !== '', 'Say what a good output does.'),
    threshold: z.number().max(1, 'Use a score from 0 to 1.').default(0),
  },
  async ({ value, threshold }, subject): Promise<Finding> => {
    const grade = await subject.grade(value);
    if ('error' in grade) return { outcome: 'error', message: `The output was not graded. ${grade.error}` };
    return {
      holds: grade.pass && grade.score >= threshold,
      expected: `meet the rubric ${show(value)}${threshold > 0 ? ` with a score of ${threshold} or more` : ''}`,
      found: `The grader scored it ${grade.score}: ${grade.reason}`,
    };
  },
);
