import type { TestRun } from '@/lib/suites/runs/test-run';
import { judgeReviews, type Standing } from './approvals';
import { type GateFacts, unmet } from './facts';
import { placementConditions } from './placement';
import { decidingRun, testConditions } from './testing';

export type Verdict = Standing &
  ({ releasable: true; run: TestRun } | { releasable: false; run: TestRun | undefined });

/** The gate. The change's page shows this verdict, and a release asks for it again inside its transaction. */
export function judge(facts: GateFacts): Verdict {
  const reviews = judgeReviews(facts);
  const conditions = [
    ...(facts.status === 'open' ? [] : [unmet('open', `The change is already ${facts.status}.`)]),
    ...placementConditions(facts),
    ...testConditions(facts),
    ...reviews.conditions,
  ];
  const run = decidingRun(facts);
  return run && conditions.every((condition) => condition.met)
    ? { ...reviews, conditions, run, releasable: true }
    : { ...reviews, conditions, run, releasable: false };
}
