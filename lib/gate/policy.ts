import { z } from 'zod';
import type { Database } from '@/db/database';
import { findPolicy, savePolicy } from '@/db/policies';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import type { Environment } from '@/lib/library/environments';
import { EVIDENCE_KINDS, type Evidence } from '@/lib/suites/runs/evidence';

const RATE = 'Use a rate above 0 and up to 1, such as 0.95.';

/** What a release into one environment needs. No policy can waive the test run itself. */
export const policySchema = z
  .strictObject({
    min_pass_rate: z.number(RATE).gt(0, RATE).max(1, RATE),
    no_regression: z.boolean().describe("The pass rate may not be lower than the current version's."),
    approvals: z.int().min(0).max(10),
    self_review: z
      .boolean()
      .describe('Lets a reviewer approve their own work. Each release that needs it is marked.'),
    auto_rollback: z
      .boolean()
      .describe('Rolls a release back when it raises a drift alert, if an earlier one can serve.'),
    evidence: z
      .array(z.enum(EVIDENCE_KINDS))
      .min(1, 'Accept at least one kind, or use null.')
      .nullable()
      .describe('The kinds accepted. Null means `model` if a model is configured, and otherwise all three.'),
  })
  .meta({ id: 'Policy' });

export type Policy = z.infer<typeof policySchema>;

const USUAL = {
  min_pass_rate: 0.95,
  no_regression: true,
  self_review: false,
  auto_rollback: false,
  evidence: null,
};

export const DEFAULT_POLICIES: Record<Environment, Policy> = {
  dev: { ...USUAL, approvals: 1 },
  staging: { ...USUAL, approvals: 0 },
  prod: { ...USUAL, approvals: 1 },
};

export function acceptedEvidence(policy: Policy, hasModel: boolean): Evidence[] {
  return policy.evidence ?? (hasModel ? ['model'] : [...EVIDENCE_KINDS]);
}

export async function getPolicy(db: Database, environment: Environment): Promise<Policy> {
  // Over the defaults, so that a policy stored by an earlier release gains any new field.
  return { ...DEFAULT_POLICIES[environment], ...((await findPolicy(db, environment)) as Partial<Policy>) };
}

export function editPolicy(
  db: Database,
  actor: Actor,
  environment: Environment,
  edit: Partial<Policy>,
): Promise<Policy> {
  return db.transaction(async () => {
    const before = await getPolicy(db, environment);
    const after = { ...before, ...edit };
    const differences = (Object.keys(after) as (keyof Policy)[]).flatMap((field) => {
      const [from, to] = [JSON.stringify(before[field]), JSON.stringify(after[field])];
      return from === to ? [] : [`${field} from ${from} to ${to}`];
    });
    if (differences.length === 0) return after;

    await savePolicy(db, { environment, policy: after });
    await recordEvent(db, actor, {
      action: 'policy.edited',
      subject: environment,
      summary: `changed the policy of ${environment}: ${differences.join(', ')}`,
      details: { before, after },
    });
    return after;
  });
}
