import type { Role } from '@/lib/auth/actor';
import type { Environment } from '@/lib/library/environments';
import type { Release } from '@/lib/library/resolution';
import type { Evidence } from '@/lib/suites/runs/evidence';
import type { TestRun } from '@/lib/suites/runs/test-run';
import type { Policy } from '../policy';

export interface ReviewFacts {
  decision: 'approve' | 'request_changes' | 'comment';
  fingerprint: string;
  by: { id: string; email: string; role: Role; disabled: boolean };
}

/** All that the verdict depends on. */
export interface GateFacts {
  status: 'open' | 'released' | 'closed';
  target: Environment;
  version: string;
  policy: Policy;
  acceptedEvidence: Evidence[];
  /** The prompt's releases, oldest first. */
  releases: Release[];
  /** What is wrong with a draft's version number and with its new schema. Null for a promotion. */
  draft: { versionProblem: string | null; schemaProblem: string | null } | null;
  suiteSize: number;
  /** The hashes that a run and a review must carry to count. */
  fingerprints: { behaviour: string; review: string };
  /** The change's runs, newest first. */
  runs: TestRun[];
  /** Oldest first. */
  reviews: ReviewFacts[];
  /** The ids of those whose work this is: they cannot approve it. */
  involved: string[];
}

export interface Condition {
  id: string;
  met: boolean;
  /** What holds, or what is missing and what to do about it. */
  message: string;
}

export const met = (id: string, message: string): Condition => ({ id, met: true, message });
export const unmet = (id: string, message: string): Condition => ({ id, met: false, message });
