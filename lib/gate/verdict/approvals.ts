import { hasRole } from '@/lib/auth/actor';
import { counted } from '@/lib/text/counted';
import { type Condition, type GateFacts, met, type ReviewFacts, unmet } from './facts';

export interface Standing {
  conditions: Condition[];
  /** The e-mail addresses of those whose approval counts. */
  approvedBy: string[];
  /** True when the approvals are enough only with one from someone whose work this is. */
  selfReviewed: boolean;
}

/** Each reviewer's last decision on the current content, while they still have the right to make one. */
export function standingReviews({ reviews, fingerprints }: GateFacts): ReviewFacts[] {
  const last = new Map(
    reviews.filter(({ decision }) => decision !== 'comment').map((review) => [review.by.id, review]),
  );
  return [...last.values()].filter(
    ({ fingerprint, by }) => fingerprint === fingerprints.review && !by.disabled && hasRole(by, 'reviewer'),
  );
}

export function judgeReviews(facts: GateFacts): Standing {
  const { policy, involved, reviews, fingerprints } = facts;
  const standing = standingReviews(facts);
  const approvals = standing.filter(({ decision }) => decision === 'approve');
  const independent = approvals.filter(({ by }) => !involved.includes(by.id));
  const counting = policy.self_review && independent.length < policy.approvals ? approvals : independent;
  const approvedBy = counting.map(({ by }) => by.email);
  const selfReviewed = counting.length > independent.length;

  const conditions: Condition[] = [];
  if (counting.length < policy.approvals) {
    const wentStale = reviews.some(
      ({ decision, fingerprint }) => decision === 'approve' && fingerprint !== fingerprints.review,
    );
    const from = policy.self_review ? 'a reviewer' : 'a reviewer who did not write or edit it';
    const needs = `It needs ${counted(policy.approvals, 'approval')} from ${from}, and has ${counting.length}.`;
    conditions.push(
      unmet('approvals', wentStale ? `${needs} An edit made an earlier approval stale.` : needs),
    );
  } else if (counting.length > 0) {
    conditions.push(
      met('approvals', `Approved by ${approvedBy.join(', ')}${selfReviewed ? ', by self-review' : ''}.`),
    );
  }

  const objectors = standing
    .filter(({ decision }) => decision === 'request_changes')
    .map(({ by }) => by.email);
  if (objectors.length > 0) {
    conditions.push(
      unmet(
        'changes_requested',
        `${objectors.join(', ')} requested changes. Make them, or ask for a new review.`,
      ),
    );
  }
  return { conditions, approvedBy, selfReviewed };
}
