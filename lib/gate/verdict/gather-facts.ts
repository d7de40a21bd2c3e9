import { type ChangeRow, findDraftOfVersion, listEditors } from '@/db/changes';
import type { Database } from '@/db/database';
import { listReleases, type ReleaseRow } from '@/db/releases';
import { listReviews, type ReviewRow } from '@/db/reviews';
import { listRunsOfChange } from '@/db/test-runs';
import type { Engine } from '@/lib/engine/engine';
import { behaviourFingerprint, reviewFingerprint } from '@/lib/suites/fingerprint';
import { toTestRun } from '@/lib/suites/runs/test-run';
import { outlineSuite, type SuiteOutline } from '@/lib/suites/suite';
import { draftOf, type Person } from '../changes/change';
import { outputSchemaProblems, runnableOf } from '../changes/draft';
import { type BumpCheck, checkBump } from '../check-bump';
import { acceptedEvidence, getPolicy } from '../policy';
import type { GateFacts } from './facts';

export interface GateServices {
  db: Database;
  engine: Engine;
}

/** The facts for the verdict, with the detail that pages and the audit log add to it. */
export interface Dossier extends GateFacts {
  releases: ReleaseRow[];
  reviews: ReviewRow[];
  suite: SuiteOutline;
  bump: BumpCheck;
  /** Who wrote the version. Nobody, for a built-in one. */
  writers: Person[];
}

async function writersOf(db: Database, change: ChangeRow): Promise<Person[]> {
  const draft = change.kind === 'draft' ? change : await findDraftOfVersion(db, change.version_id ?? 0);
  if (!draft) return [];
  return [...(draft.author ? [draft.author] : []), ...(await listEditors(db, draft.id))];
}

export async function gatherFacts(services: GateServices, change: ChangeRow): Promise<Dossier> {
  const { db, engine } = services;
  const draft = draftOf(change);
  const prompt = await runnableOf(db, draft);
  const policy = await getPolicy(db, change.target);
  const suite = await outlineSuite(db, change);
  const writers = await writersOf(db, change);
  const isDraft = change.kind === 'draft';
  const bump = isDraft && change.status === 'open' ? await checkBump(services, prompt) : null;
  const [schemaProblem] = isDraft ? await outputSchemaProblems(db, draft) : [];

  return {
    status: change.status,
    target: change.target,
    version: draft.version,
    policy,
    acceptedEvidence: acceptedEvidence(policy, engine.hasModel),
    releases: await listReleases(db, change),
    draft: isDraft
      ? { versionProblem: bump?.problem ?? null, schemaProblem: schemaProblem?.message ?? null }
      : null,
    suiteSize: suite.case_hashes.length,
    fingerprints: {
      behaviour: behaviourFingerprint(prompt, suite.hash),
      review: reviewFingerprint(prompt, suite.hash),
    },
    runs: (await listRunsOfChange(db, change.id)).map(toTestRun),
    reviews: await listReviews(db, change.id),
    // For a promotion that includes the version's writers, or a colleague could open it for them to approve.
    involved: [...writers.map(({ id }) => id), ...(change.author_id ? [change.author_id] : [])],
    suite,
    bump,
    writers,
  };
}
