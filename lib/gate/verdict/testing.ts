import { matchRelease } from '@/lib/library/resolution';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { counted } from '@/lib/text/counted';
import { type Condition, type GateFacts, met, unmet } from './facts';

/** Rounded down, so that 94.99% never reads as the 95% that it missed. */
const percent = (rate: number) => `${Math.floor(rate * 1000 + 1e-6) / 10}%`;

/** The newest completed run on the current content with accepted evidence. An older pass does not outweigh it. */
export function decidingRun({ runs, fingerprints, acceptedEvidence }: GateFacts): TestRun | undefined {
  return runs.find(
    (run) =>
      run.status === 'completed' &&
      run.fingerprint === fingerprints.behaviour &&
      acceptedEvidence.includes(run.evidence),
  );
}

function whyNoRun({ runs, fingerprints, acceptedEvidence }: GateFacts): string {
  const current = runs.filter((run) => run.fingerprint === fingerprints.behaviour);
  const completed = current.find((run) => run.status === 'completed');
  const [newest] = current;
  if (newest?.status === 'running') return `Test run ${newest.id} is still running. Wait for it.`;
  if (completed) {
    const accepted = acceptedEvidence.join(' or ');
    return `Test run ${completed.id} has ${completed.evidence} evidence, which the policy does not accept. Run the tests with ${accepted} evidence.`;
  }
  if (newest) return `Test run ${newest.id} was ${newest.status}, so it does not count. Run the tests again.`;
  return runs.length > 0
    ? 'The test results are stale: the prompt, its schemas or the suite changed since. Run the tests again.'
    : 'The tests have not been run. Run them.';
}

export function passRate({ passed, total, errors, answered, id }: TestRun, least: number): Condition {
  const result = `${passed} of ${counted(total, 'case')} passed in test run ${id}`;
  if (passed === 0 || passed / total < least) {
    const unjudged = errors > 0 ? `, and ${errors} ended in an error` : '';
    return unmet(
      'pass_rate',
      `${passed > 0 ? 'Only ' : ''}${result}${unjudged}. The policy needs ${percent(least)}: fix the failures and run again.`,
    );
  }
  if (answered === 0) {
    return unmet(
      'pass_rate',
      'No case that passed had a valid output to check. Add one that expects an answer.',
    );
  }
  return met('pass_rate', `${result} (${percent(passed / total)}); the policy needs ${percent(least)}.`);
}

function regression(run: TestRun, { releases, target }: GateFacts): Condition[] {
  const current = matchRelease(releases, { environment: target, version: 'latest' })?.release.version;
  if (!current) return [];
  const holds = met(
    'no_regression',
    `The pass rate is no lower than that of ${current}, which ${target} serves.`,
  );
  if (run.passed === run.total) return [holds];
  if (!run.baseline || run.baseline_version !== current) {
    return [
      unmet(
        'no_regression',
        `Test run ${run.id} was not compared with ${current}, which ${target} now serves. Run the tests again.`,
      ),
    ];
  }
  // An outage on the baseline's side must not lower the bar, so its errors count as passes.
  const { passed, errors } = run.baseline;
  if (run.passed >= passed + errors) return [holds];
  const theirs = errors > 0 ? `${passed}, and ${errors} more could not be judged` : `${passed}`;
  return [
    unmet(
      'no_regression',
      `This version passes ${counted(run.passed, 'case')}; ${current} passes ${theirs}. Fix the broken cases and run again.`,
    ),
  ];
}

export function testConditions(facts: GateFacts): Condition[] {
  const { suiteSize, policy } = facts;
  if (suiteSize === 0) return [unmet('suite', 'The suite is empty. Add test cases, then run them.')];
  const run = decidingRun(facts);
  if (!run) return [unmet('test_run', whyNoRun(facts))];
  return [
    met('test_run', `Test run ${run.id} is current, and has ${run.evidence} evidence.`),
    passRate(run, policy.min_pass_rate),
    ...(policy.no_regression ? regression(run, facts) : []),
  ];
}
