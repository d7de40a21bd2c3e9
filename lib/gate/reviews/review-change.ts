import { z } from 'zod';
import { insertReview } from '@/db/reviews';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import { AppError } from '@/lib/errors/app-error';
import { promptName } from '@/lib/library/names';
import { personSchema, requireChange, requireOpenChange } from '../changes/change';
import type { GateFacts } from '../verdict/facts';
import { type GateServices, gatherFacts } from '../verdict/gather-facts';

const MAX_COMMENT = 20_000;

export const reviewRequestSchema = z.strictObject({
  decision: z.enum(['approve', 'request_changes'], 'Use approve or request_changes.'),
  comment: z.string().trim().max(MAX_COMMENT).nullish(),
  fingerprint: z
    .string()
    .optional()
    .describe('From the gate. A 409 if the change was edited since you read it.'),
});

export const commentRequestSchema = z.strictObject({
  comment: z.string().trim().min(1, 'Write the comment.').max(MAX_COMMENT),
});

export const reviewSchema = z
  .object({
    id: z.int(),
    decision: z.enum(['approve', 'request_changes', 'comment']),
    comment: z.string(),
    by: personSchema,
    created: z.string(),
    stale: z.boolean().describe('The change or its suite was edited afterwards.'),
  })
  .meta({ id: 'Review' });

export type Review = z.infer<typeof reviewSchema>;

const VERBS = { approve: 'approved', request_changes: 'requested changes to', comment: 'commented on' };
const ACTIONS = {
  approve: 'change.approved',
  request_changes: 'change.objected',
  comment: 'change.commented',
} as const;

export function mayApprove({ involved, policy }: GateFacts, actor: Actor): boolean {
  return policy.self_review || !involved.includes(actor.id);
}

export function reviewChange(
  services: GateServices,
  actor: Actor,
  id: number,
  request: { decision: Review['decision']; comment?: string | null; fingerprint?: string },
): Promise<Review> {
  const { db } = services;
  const { decision } = request;
  return db.transaction(async () => {
    const change = await (decision === 'comment' ? requireChange : requireOpenChange)(db, id);
    const facts = await gatherFacts(services, change);
    const fingerprint = facts.fingerprints.review;
    if (decision === 'approve' && !mayApprove(facts, actor)) {
      throw new AppError(
        'forbidden',
        `You wrote, edited or requested this change, so another reviewer must approve it. If you work alone, an admin can allow self-review in the policy of ${change.target}.`,
      );
    }
    if (request.fingerprint !== undefined && request.fingerprint !== fingerprint) {
      throw new AppError(
        'conflict',
        'The change or its suite was edited while you were reading. Read it again, then decide.',
      );
    }

    const review = { decision, comment: request.comment ?? '', created: new Date().toISOString() };
    const reviewId = await insertReview(db, { ...review, change_id: id, user_id: actor.id, fingerprint });
    await recordEvent(db, actor, {
      action: ACTIONS[decision],
      subject: promptName(change),
      summary: `${VERBS[decision]} change ${id}, ${promptName(change)} ${facts.version} to ${change.target}`,
      details: { change: id, review: reviewId, fingerprint },
    });
    return { ...review, id: reviewId, by: personSchema.parse(actor), stale: false };
  });
}
