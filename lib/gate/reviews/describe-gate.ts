import { z } from 'zod';
import { listReleaseGrounds } from '@/db/release-grounds';
import { type Actor, hasRole } from '@/lib/auth/actor';
import { matchRelease } from '@/lib/library/resolution';
import { requireVersion, storedVersionSchema, toStoredVersion } from '@/lib/library/stored-version';
import { diffSuite, suiteDiffSchema } from '@/lib/suites/diff-suite';
import { EVIDENCE_KINDS } from '@/lib/suites/runs/evidence';
import { testRunSchema } from '@/lib/suites/runs/test-run';
import { outlineSuite } from '@/lib/suites/suite';
import { requireChange } from '../changes/change';
import { bumpSchema } from '../check-bump';
import { policySchema } from '../policy';
import { type GateServices, gatherFacts } from '../verdict/gather-facts';
import { judge } from '../verdict/verdict';
import { mayApprove, reviewSchema } from './review-change';

export const gateSchema = z.object({
  releasable: z.boolean(),
  conditions: z
    .array(z.object({ id: z.string(), met: z.boolean(), message: z.string() }))
    .describe('For a released change, as they stood at its release.'),
  self_reviewed: z.boolean(),
  deciding_run: z.int().nullable(),
  fingerprint: z.string().describe('Send it with a review, so that you approve only what you read.'),
  may_approve: z.boolean().describe('Whether the caller may.'),
  policy: policySchema,
  accepted_evidence: z.array(z.enum(EVIDENCE_KINDS)),
  base: storedVersionSchema.nullable().describe('What the target serves, or served before this release.'),
  bump: bumpSchema,
  suite: suiteDiffSchema,
  runs: z.array(testRunSchema.extend({ stale: z.boolean() })).describe('Every run, newest first.'),
  reviews: z.array(reviewSchema).describe('With comments, oldest first.'),
});

export type Gate = z.infer<typeof gateSchema>;

/** Everything that a reviewer reads beside the change itself. */
export async function describeGate(services: GateServices, actor: Actor, id: number): Promise<Gate> {
  const { db } = services;
  const change = await requireChange(db, id);
  const facts = await gatherFacts(services, change);
  const verdict = judge(facts);
  const allGrounds = await listReleaseGrounds(db, change);
  const grounds = allGrounds.find(({ change_id }) => change_id === id);

  // A released change is shown as it was when it went out, not against whatever came later.
  const earlier = facts.releases.filter((release) => !grounds || release.id < grounds.release_id);
  const current = matchRelease(earlier, { environment: change.target, version: 'latest' })?.release;
  const baseVersion = grounds ? grounds.previous_version : current?.version;
  const base =
    earlier.findLast(
      ({ version, environment }) => version === baseVersion && environment === change.target,
    ) ?? current;
  const baseGrounds = allGrounds.find(({ release_id }) => release_id === base?.id);
  const builtInSuite = base?.kind === 'built-in' ? 1 : 0;
  const suite = grounds ? await outlineSuite(db, change, grounds.suite_revision) : facts.suite;
  const behaviour =
    facts.runs.find((run) => run.id === grounds?.run_id)?.fingerprint ?? facts.fingerprints.behaviour;

  return {
    releasable: verdict.releasable,
    conditions: grounds?.conditions ?? verdict.conditions,
    self_reviewed: grounds?.self_reviewed ?? verdict.selfReviewed,
    deciding_run: grounds?.run_id ?? verdict.run?.id ?? null,
    fingerprint: facts.fingerprints.review,
    may_approve: hasRole(actor, 'reviewer') && mayApprove(facts, actor),
    policy: facts.policy,
    accepted_evidence: facts.acceptedEvidence,
    base: baseVersion ? await toStoredVersion(db, await requireVersion(db, change, baseVersion)) : null,
    bump: facts.bump,
    suite: await diffSuite(db, change, suite, {
      released: baseGrounds?.suite_revision ?? builtInSuite,
      tested: facts.runs.map((run) => run.suite_revision),
    }),
    runs: facts.runs.map((run) => ({ ...run, stale: run.fingerprint !== behaviour })),
    reviews: facts.reviews.map((review) =>
      reviewSchema.parse({
        ...review,
        stale: review.fingerprint !== (grounds?.fingerprint ?? facts.fingerprints.review),
      }),
    ),
  };
}
