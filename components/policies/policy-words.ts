import type { Policy } from '@/lib/gate/policy';

/** Rounded, so that 0.07 does not become 7.000000000000001. */
export const percentOf = (rate: number) => Number((rate * 100).toPrecision(12));

interface PolicyWords {
  label: string;
  explanation: string;
  valueIn(policy: Policy): string;
}

export const POLICY_WORDS: Record<keyof Policy, PolicyWords> = {
  min_pass_rate: {
    label: 'Pass rate',
    explanation: 'The share of cases that a test run must pass. Errors count as failures.',
    valueIn: (policy) =>
      policy.min_pass_rate === 1 ? '100%' : `${percentOf(policy.min_pass_rate)}% or more`,
  },
  no_regression: {
    label: 'Regression',
    explanation: "Whether the pass rate may be lower than the current version's, on the same cases.",
    valueIn: (policy) => (policy.no_regression ? 'Refused' : 'Allowed'),
  },
  approvals: {
    label: 'Approvals',
    explanation: 'How many reviewers must approve. An edit to the draft or its suite makes approvals stale.',
    valueIn: (policy) => `${policy.approvals || 'None'}`,
  },
  self_review: {
    label: 'Self-review',
    explanation:
      'For someone who works alone: a reviewer may approve their own work. Each release that relies on it is marked.',
    valueIn: (policy) => (policy.self_review ? 'Allowed' : 'Refused'),
  },
  evidence: {
    label: 'Evidence',
    explanation:
      "Where a test run's outputs may come from. Automatic accepts only a model once one is configured, and all three kinds until then.",
    valueIn: (policy) => (policy.evidence ? `Kinds: ${policy.evidence.join(', ')}` : 'Automatic'),
  },
  auto_rollback: {
    label: 'Automatic rollback',
    explanation:
      'Whether a version that raises a drift alert here is rolled back at once, if an earlier one can serve.',
    valueIn: (policy) => (policy.auto_rollback ? 'On' : 'Off'),
  },
};
