import { expect, test } from 'vitest';
import { DEFAULT_POLICIES } from '../policy';
import { judge } from './verdict';

const WHEN = '2026-01-01T00:00:00.000Z';
const release = (environment, version, marks) => ({
  environment,
  version,
  deprecated: null,
  rolled_back: null,
  ...marks,
});
const policy = (fields) => ({ policy: { ...DEFAULT_POLICIES.prod, ...fields } });

const run = (fields) => ({
  id: 1,
  status: 'completed',
  fingerprint: 'tested',
  evidence: 'model',
  total: 20,
  passed: 19,
  answered: 19,
  errors: 0,
  baseline_version: '1.0.0',
  baseline: { passed: 19, errors: 0 },
  ...fields,
});

const review = (id, decision = 'approve', { fingerprint = 'read', ...account } = {}) => ({
  decision,
  fingerprint,
  by: { id, email: `${id}@example.com`, role: 'reviewer', disabled: false, ...account },
});

const SOUND = {
  status: 'open',
  target: 'prod',
  version: '1.1.0',
  ...policy({}),
  acceptedEvidence: ['model'],
  releases: [release('prod', '1.0.0'), release('staging', '1.1.0')],
  draft: null,
  suiteSize: 20,
  fingerprints: { behaviour: 'tested', review: 'read' },
  runs: [run({})],
  reviews: [review('other')],
  involved: ['writer'],
};

test.each([
  ['exactly 95%, level with the current version', {}, []],
  ['a closed change', { status: 'closed' }, ['open']],
  ['a skipped environment', { releases: [release('dev', '1.1.0')] }, ['path']],
  [
    'a version rolled back from staging',
    { releases: [release('staging', '1.1.0', { rolled_back: WHEN })] },
    ['path'],
  ],
  ['a deprecated version', { releases: [release('staging', '1.1.0', { deprecated: WHEN })] }, ['path']],
  [
    'a draft with a wrong version and schema',
    { draft: { versionProblem: 'x', schemaProblem: 'y' } },
    ['version', 'schema'],
  ],
  ['an empty suite', { suiteSize: 0, runs: [run({ total: 0, passed: 0 })] }, ['suite']],
  ['no run and no review', { runs: [], reviews: [] }, ['test_run', 'approvals']],
  ['a stale run', { runs: [run({ fingerprint: 'older' })] }, ['test_run']],
  ['an interrupted run', { runs: [run({ status: 'interrupted' })] }, ['test_run']],
  ['a run under way', { runs: [run({ status: 'running' })] }, ['test_run']],
  ['offline evidence beside a model', { runs: [run({ evidence: 'offline' })] }, ['test_run']],
  ['a failure after a pass', { runs: [run({ passed: 18 }), run({})] }, ['pass_rate', 'no_regression']],
  [
    'an offline pass after a failure',
    { runs: [run({ evidence: 'offline' }), run({ passed: 0 })] },
    ['pass_rate', 'no_regression'],
  ],
  ['cases that only expect errors', { runs: [run({ answered: 0 })] }, ['pass_rate']],
  ['a regression', { runs: [run({ baseline: { passed: 20, errors: 0 } })] }, ['no_regression']],
  ['an outage of the baseline', { runs: [run({ baseline: { passed: 0, errors: 20 } })] }, ['no_regression']],
  ['a baseline that has been replaced', { runs: [run({ baseline_version: '0.9.0' })] }, ['no_regression']],
  [
    'a replaced baseline, but every case passed',
    { runs: [run({ baseline_version: '0.9.0', passed: 20 })] },
    [],
  ],
  [
    'a regression that policy allows',
    { ...policy({ no_regression: false }), runs: [run({ baseline: { passed: 20 } })] },
    [],
  ],
  ['a stale approval', { reviews: [review('other', 'approve', { fingerprint: 'older' })] }, ['approvals']],
  ["the writer's approval", { reviews: [review('writer')] }, ['approvals']],
  ['a disabled approver', { reviews: [review('other', 'approve', { disabled: true })] }, ['approvals']],
  ['a demoted approver', { reviews: [review('other', 'approve', { role: 'author' })] }, ['approvals']],
  [
    'one person twice',
    { ...policy({ approvals: 2 }), reviews: [review('other'), review('other')] },
    ['approvals'],
  ],
  [
    'an objection beside an approval',
    { reviews: [review('other'), review('third', 'request_changes')] },
    ['changes_requested'],
  ],
  [
    'an approval taken back',
    { reviews: [review('other'), review('other', 'request_changes')] },
    ['approvals', 'changes_requested'],
  ],
  [
    'an objection withdrawn',
    { reviews: [review('other', 'request_changes'), review('other'), review('other', 'comment')] },
    [],
  ],
])('%s', (_name, facts, blockers) => {
  const { releasable, conditions } = judge({ ...SOUND, ...facts });
  expect(conditions.filter(({ met }) => !met).map(({ id }) => id)).toEqual(blockers);
  expect(releasable).toBe(blockers.length === 0);
});

test.each([
  [[review('writer')], true],
  [[review('writer'), review('other')], false],
])('where self-review is allowed, it is marked only if it was needed (%#)', (reviews, selfReviewed) => {
  expect(judge({ ...SOUND, ...policy({ self_review: true }), reviews })).toMatchObject({
    releasable: true,
    selfReviewed,
  });
});
