import { promptName } from '@/lib/library/names';
import type { ResultList, TestRun } from '@/lib/suites/runs/test-run';

type Result = ResultList['results'][number];

export const titleOf = (result: Result) => `${result.position + 1}. ${result.case.description ?? 'Case'}`;

/** What went wrong in a case, each thing once however often it was repeated. */
export function faultsOf({ trials }: Result): string[] {
  const failed = trials.flatMap(({ checks }) => checks).filter(({ outcome }) => outcome !== 'pass');
  return [...new Set(failed.map(({ type, message }) => `${type}: ${message}`))];
}

// XML cannot hold most control characters in any form, not even as references.
const xml = (text: string) =>
  text
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const seconds = (ms: number) => (ms / 1000).toFixed(3);

/** JUnit XML for a run. `objection` says why the run as a whole does not count, if no failed case shows it. */
export function toJunit(run: TestRun, results: Result[], objection: string | null): string {
  const suite = xml(`${promptName(run)} ${run.version}`);
  const rows = results.map((result) => ({
    name: titleOf(result),
    ms: result.trials.reduce((sum, trial) => sum + trial.latency_ms, 0),
    tag: { pass: '', fail: 'failure', error: 'error' }[result.outcome],
    faults: faultsOf(result),
  }));
  if (objection && rows.every(({ tag }) => tag === ''))
    rows.push({ name: 'The run', ms: 0, tag: 'error', faults: [objection] });

  const cases = rows.map(({ name, ms, tag, faults }) => {
    const verdict = tag && `<${tag} message="${xml(faults[0] ?? '')}">${xml(faults.join('\n'))}</${tag}>`;
    return `    <testcase classname="${suite}" name="${xml(name)}" time="${seconds(ms)}">${verdict}</testcase>`;
  });
  const count = (tag: string) => rows.filter((row) => row.tag === tag).length;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites>',
    `  <testsuite name="${suite}" tests="${rows.length}" failures="${count('failure')}" errors="${count('error')}" time="${seconds(run.latency_ms)}">`,
    ...cases,
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}
