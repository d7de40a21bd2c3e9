import { z } from 'zod';
import type { Engine } from '@/lib/engine/engine';
import { previewRequest } from '@/lib/engine/preview';
import { costOf, sumCosts } from '@/lib/providers/cost';
import { EVIDENCE_KINDS } from './evidence';
import { isRecorded, type RunPlan } from './plan-run';
import { inputFor } from './run-case';

const TYPICAL_OUTPUT_TOKENS = 500;
const MAX_SAMPLED_CASES = 100;

export const estimateSchema = z.object({
  cases: z.int(),
  evidence: z.enum(EVIDENCE_KINDS),
  tier: z.string().nullable(),
  baseline_version: z.string().nullable(),
  calls: z.int().describe('Model calls, for this version and its baseline, without repairs or grading.'),
  graded_checks: z.int().describe('Further calls, for llm-rubric assertions. They are not in the cost.'),
  cost_usd: z
    .number()
    .nullable()
    .describe(`If each answer has ${TYPICAL_OUTPUT_TOKENS} tokens; null without a price.`),
  cost_at_limit_usd: z.number().nullable().describe('If each answer reaches max_output_tokens.'),
  available: z.object({ evidence: z.array(z.enum(EVIDENCE_KINDS)), tiers: z.array(z.string()) }),
});

export type Estimate = z.infer<typeof estimateSchema>;

/** What a run would do and cost. A large suite is sampled evenly. */
export function estimateRun(engine: Engine, plan: RunPlan): Estimate {
  const { cases, evidence, repeats, own, baseline, available } = plan;
  const live = evidence === 'recorded' ? cases.filter((testCase) => !isRecorded(testCase)) : cases;
  const step = Math.ceil(live.length / MAX_SAMPLED_CASES);
  const sample = live.filter((_, index) => index % step === 0);
  const sides = baseline ? [own, baseline] : [own];

  const priced = sides.flatMap((side) => {
    const { prompt, tier } = side;
    if (!tier || sample.length === 0) return [];
    const tokens = sample.map(
      (testCase) => previewRequest(engine, prompt, inputFor(engine, side, plan, testCase)).input_tokens,
    );
    const input = tokens.reduce((sum, each) => sum + each, 0) / sample.length;
    return [{ price: tier.price, input, limit: prompt.max_output_tokens }];
  });
  const callsPerSide = live.length * repeats;
  const costAt = (outputTokens: number) =>
    sumCosts(
      priced.map(({ price, input, limit }) => {
        const cost = costOf(price, {
          input,
          output: Math.min(outputTokens, limit),
          cacheRead: 0,
          cacheWrite: 0,
        });
        return cost === null ? null : cost * callsPerSide;
      }),
    );
  const rubrics = cases
    .flatMap((testCase) => testCase.assert)
    .filter(({ type }) => type.endsWith('llm-rubric'));

  return {
    cases: cases.length,
    evidence,
    tier: own.tier?.name ?? null,
    baseline_version: baseline?.prompt.version ?? null,
    calls: callsPerSide * priced.length,
    graded_checks: rubrics.length * repeats * sides.length,
    cost_usd: costAt(TYPICAL_OUTPUT_TOKENS),
    cost_at_limit_usd: costAt(Infinity),
    available: { evidence: available.evidence, tiers: available.tiers.map(({ name }) => name) },
  };
}
