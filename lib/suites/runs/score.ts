import { z } from 'zod';
import { STATUSES } from '@/lib/engine/envelope';
import { sumCosts } from '@/lib/providers/cost';
import { checkSchema, outcomeSchema } from '../judge-case';

export const comparisonSchema = z.enum(['fixed', 'broken', 'unchanged']);

/** One run of one case on one version. */
export const trialSchema = z
  .object({
    outcome: outcomeSchema,
    status: z.enum(STATUSES),
    message: z.string().nullable(),
    output: z.string().nullable(),
    checks: z.array(checkSchema),
    repaired: z.boolean(),
    cost_usd: z.number().nullable(),
    grading_cost_usd: z.number().nullable(),
    latency_ms: z.number(),
  })
  .meta({ id: 'CaseTrial' });

const sideSchema = z.object({
  passed: z.int(),
  errors: z.int().describe('Cases that could not be judged. They do not pass.'),
  flaky: z.int().describe('Cases that passed only some of their repeats. They do not pass.'),
  answered: z.int().describe('Passed cases in which there was a valid output to check.'),
  cost_usd: z.number().nullable().describe('Without grading.'),
  latency_ms: z.number().describe('Summed over all trials.'),
});

export const scoreSchema = sideSchema.extend({
  done: z.int().describe('Cases finished so far.'),
  grading_cost_usd: z.number().nullable(),
  baseline: sideSchema.extend({ fixed: z.int(), broken: z.int(), unchanged: z.int() }).nullable(),
});

export type Trial = z.infer<typeof trialSchema>;
export type Score = z.infer<typeof scoreSchema>;
type Side = z.infer<typeof sideSchema>;

const NOTHING: Side = { passed: 0, errors: 0, flaky: 0, answered: 0, cost_usd: 0, latency_ms: 0 };

export function emptyScore(hasBaseline: boolean): Score {
  const baseline = hasBaseline ? { ...NOTHING, fixed: 0, broken: 0, unchanged: 0 } : null;
  return { ...NOTHING, done: 0, grading_cost_usd: 0, baseline };
}

/** A case passes only if every repeat does. */
export function outcomeOfCase(trials: Trial[]): Trial['outcome'] {
  if (trials.some((trial) => trial.outcome === 'fail')) return 'fail';
  return trials.some((trial) => trial.outcome === 'error') ? 'error' : 'pass';
}

export function compareCase(
  trials: Trial[],
  baselineTrials: Trial[],
): z.infer<typeof comparisonSchema> | null {
  if (baselineTrials.length === 0) return null;
  const passes = outcomeOfCase(trials) === 'pass';
  if (passes === (outcomeOfCase(baselineTrials) === 'pass')) return 'unchanged';
  return passes ? 'fixed' : 'broken';
}

function addToSide(side: Side, trials: Trial[]): Side {
  const outcome = outcomeOfCase(trials);
  return {
    passed: side.passed + Number(outcome === 'pass'),
    errors: side.errors + Number(outcome === 'error'),
    flaky: side.flaky + Number(outcome !== 'pass' && trials.some((trial) => trial.outcome === 'pass')),
    answered: side.answered + Number(outcome === 'pass' && trials.every((trial) => trial.status === 'ok')),
    cost_usd: sumCosts([side.cost_usd, ...trials.map((trial) => trial.cost_usd)]),
    latency_ms: trials.reduce((sum, trial) => sum + trial.latency_ms, side.latency_ms),
  };
}

export function addToScore(score: Score, trials: Trial[], baselineTrials: Trial[]): Score {
  const { baseline } = score;
  const comparison = compareCase(trials, baselineTrials);
  const grading = [...trials, ...baselineTrials].map((trial) => trial.grading_cost_usd);
  return {
    ...addToSide(score, trials),
    done: score.done + 1,
    grading_cost_usd: sumCosts([score.grading_cost_usd, ...grading]),
    baseline:
      baseline && comparison
        ? { ...baseline, ...addToSide(baseline, baselineTrials), [comparison]: baseline[comparison] + 1 }
        : baseline,
  };
}
