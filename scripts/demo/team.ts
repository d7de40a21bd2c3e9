import type { Services } from '@/lib/api/services';
import type { Actor } from '@/lib/auth/actor';
import { createDraft } from '@/lib/gate/changes/create-draft';
import type { Draft } from '@/lib/gate/changes/draft';
import { getPolicy } from '@/lib/gate/policy';
import { releaseChange } from '@/lib/gate/releases/release-change';
import { requestPromotion } from '@/lib/gate/releases/request-promotion';
import { rollBack } from '@/lib/gate/releases/roll-back';
import { reviewChange } from '@/lib/gate/reviews/review-change';
import { subjectOfChange } from '@/lib/gate/test-subject';
import type { Environment } from '@/lib/library/environments';
import { saveSuite } from '@/lib/suites/save-suite';

const referenceTo = ({ agent, variant, version }: Draft, environment: Environment) => ({
  agent,
  environment,
  variant,
  version,
});

/** What an author and a reviewer do, through the same services as the API. */
export function sampleTeam(services: Services, author: Actor, reviewer: Actor) {
  const { db, testRunner, starters } = services;

  const team = {
    /** Saves a starting point's suite, and gives its first draft. */
    async adopt(id: string): Promise<Draft> {
      const starter = starters.find((each) => each.id === id);
      if (!starter) throw new Error(`There is no starting point ${id}.`);
      await saveSuite(db, author, starter.draft, { cases: starter.cases });
      return { ...starter.draft, owner: `sample-${starter.draft.agent}-team` };
    },
    open: async (draft: Draft) => (await createDraft(db, author, draft)).id,
    async test(id: number): Promise<number> {
      await testRunner.start(author, await subjectOfChange(db, id), { repeats: 1 }, true);
      return id;
    },
    review: (id: number, decision: 'approve' | 'request_changes', comment = '') =>
      reviewChange(services, reviewer, id, { decision, comment }),
    async promote(draft: Draft, to: 'staging' | 'prod'): Promise<number> {
      const ref = referenceTo(draft, to === 'prod' ? 'staging' : 'dev');
      return (await requestPromotion(db, author, { ref, to })).id;
    },
    /** Takes a draft through the gate of each environment, as far as `last`. */
    async ship(draft: Draft, last: Environment): Promise<void> {
      await pass(await team.open(draft), 'dev');
      if (last !== 'dev') await pass(await team.promote(draft, 'staging'), 'staging');
      if (last === 'prod') await pass(await team.promote(draft, 'prod'), 'prod');
    },
    rollBack: (draft: Draft, environment: Environment, reason: string) =>
      rollBack(db, reviewer, { ref: referenceTo(draft, environment), reason }),
  };

  async function pass(id: number, target: Environment): Promise<void> {
    await team.test(id);
    if ((await getPolicy(db, target)).approvals > 0) await team.review(id, 'approve');
    await releaseChange(services, author, id);
  }
  return team;
}

export type Team = ReturnType<typeof sampleTeam>;
