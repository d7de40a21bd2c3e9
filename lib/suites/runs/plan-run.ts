import { z } from 'zod';
import type { Database } from '@/db/database';
import type { Engine } from '@/lib/engine/engine';
import { tiersFor } from '@/lib/engine/prepare';
import { invalid } from '@/lib/errors/app-error';
import type { Runnable } from '@/lib/library/version';
import type { Tier } from '@/lib/providers/tier';
import { casesOf, outlineSuite, type SuiteOutline } from '../suite';
import type { TestCase } from '../test-case';
import { EVIDENCE_KINDS, type Evidence } from './evidence';

const MAX_REPEATS = 10;

export const runChoicesSchema = z.strictObject({
  evidence: z
    .enum(EVIDENCE_KINDS)
    .optional()
    .describe('By default `recorded` if any case has a providerOutput, else `model`, else `offline`.'),
  tier: z.string().optional().describe('By default the cheapest that serves the version.'),
  repeats: z.coerce.number().int().min(1).max(MAX_REPEATS).default(1),
});

export type RunChoices = z.infer<typeof runChoicesSchema>;

/** What is to be tested, and against what. */
export interface Subject {
  prompt: Runnable;
  changeId: number | null;
  versionId: number | null;
  baseline: Runnable | null;
}

export interface Side {
  prompt: Runnable;
  /** Unset when no model is called, or none serves the prompt. */
  tier: Tier | undefined;
}

export interface RunPlan {
  subject: Subject;
  suite: SuiteOutline;
  cases: TestCase[];
  evidence: Evidence;
  repeats: number;
  own: Side;
  baseline: Side | null;
  /** What else could have been chosen. */
  available: { evidence: Evidence[]; tiers: Tier[] };
}

const NOT_AVAILABLE: Record<Evidence, string> = {
  model: 'No configured model serves this version. Add one, or change model_target.',
  offline: 'This prompt has no offline engine. Choose another kind of evidence.',
  recorded: 'No case has a providerOutput. Add recorded outputs, or choose another kind of evidence.',
};

export const isRecorded = (testCase: TestCase) => testCase.providerOutput !== undefined;

export async function planRun(
  db: Database,
  engine: Engine,
  subject: Subject,
  choices: RunChoices,
): Promise<RunPlan> {
  const { prompt } = subject;
  const suite = await outlineSuite(db, prompt);
  const cases = await casesOf(db, suite.case_hashes);
  const tiers = tiersFor(engine.tiers, prompt, 0);
  const possible = {
    model: tiers.length > 0,
    offline: Boolean(engine.applicationOf(prompt)),
    recorded: cases.some(isRecorded),
  };
  const available = EVIDENCE_KINDS.filter((kind) => possible[kind]);

  if (choices.evidence && !possible[choices.evidence]) {
    throw invalid([{ path: 'evidence', message: NOT_AVAILABLE[choices.evidence] }]);
  }
  const chosen = choices.tier ? tiers.find(({ name }) => name === choices.tier) : tiers[0];
  if (choices.tier && !chosen) {
    const names = tiers.map(({ name }) => name).join(', ') || 'none';
    throw invalid([{ path: 'tier', message: `Choose a tier that serves this version: ${names}.` }]);
  }

  // With nothing possible, the run is still made: each case ends as an error that says what is missing.
  const usual = possible.offline && !engine.hasModel ? 'offline' : 'model';
  const evidence = choices.evidence ?? (possible.recorded ? 'recorded' : usual);
  const callsModel = evidence === 'model' || (evidence === 'recorded' && !cases.every(isRecorded));
  const tier = callsModel ? chosen : undefined;

  const sideOf = (baseline: Runnable): Side => {
    // The same model if it can be, so that the comparison is between the prompts.
    const capable = callsModel ? tiersFor(engine.tiers, baseline, 0) : [];
    return { prompt: baseline, tier: tier && capable.includes(tier) ? tier : capable[0] };
  };
  return {
    subject,
    suite,
    cases,
    evidence,
    repeats: choices.repeats,
    own: { prompt, tier },
    baseline: subject.baseline && sideOf(subject.baseline),
    available: { evidence: available, tiers },
  };
}
