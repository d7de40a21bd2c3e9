import { z } from 'zod';
import { listChanges } from '@/db/changes';
import { type Actor, hasRole } from '@/lib/auth/actor';
import { changeSummarySchema, summarizeChange } from '../changes/change';
import { stageOf } from '../changes/stage';
import { standingReviews } from '../verdict/approvals';
import { type GateServices, gatherFacts } from '../verdict/gather-facts';
import { judge } from '../verdict/verdict';
import { mayApprove } from './review-change';

export const inboxSchema = z.object({ count: z.int(), changes: z.array(changeSummarySchema) });

export type Inbox = z.infer<typeof inboxSchema>;

/** The changes that lack only an approval which this person can give, the longest waiting first. */
export async function inboxOf(services: GateServices, actor: Actor): Promise<Inbox> {
  const open = hasRole(actor, 'reviewer') ? await listChanges(services.db, { status: 'open' }) : [];
  const changes: Inbox['changes'] = [];
  for (const change of open.toReversed()) {
    const facts = await gatherFacts(services, change);
    const decided = standingReviews(facts).some(({ by }) => by.id === actor.id);
    if (stageOf(judge(facts)) === 'needs_review' && mayApprove(facts, actor) && !decided) {
      changes.push(summarizeChange(change));
    }
  }
  return { count: changes.length, changes };
}
