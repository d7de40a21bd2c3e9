import type { Command } from 'commander';
import { referencePath } from '@/lib/client/transport';
import type { PromptData } from '@/lib/client/types';
import { AppError } from '@/lib/errors/app-error';
import type { Change } from '@/lib/gate/changes/change';
import type { Policy } from '@/lib/gate/policy';
import { passRate } from '@/lib/gate/verdict/testing';
import type { Environment } from '@/lib/library/environments';
import { promptIdOf, promptName } from '@/lib/library/names';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { allResults, followRun, type RunFlags, withRunOptions } from './follow-run';
import { faultsOf, titleOf, toJunit } from './junit';
import { openChangesOf } from './open-changes';
import { connect, type Remote, type RemoteFlags, remoteCommand } from './remote';
import { say } from './say';
import { writeOutput } from './write-output';

const MAX_SHOWN = 50;

/** The route of what is to be tested, and the environment whose policy judges it. */
async function findSubject(
  remote: Remote,
  target: string,
): Promise<{ path: string; environment: Environment }> {
  if (/^\d+$/.test(target)) {
    return {
      path: `/changes/${target}`,
      environment: (await remote.call<Change>(`/changes/${target}`)).target,
    };
  }
  const [, agent, variant] = /^([\w-]+)\/([\w-]+)$/.exec(target) ?? [];
  if (!agent) {
    const prompt = await remote.call<PromptData>(`/resolve/${referencePath(target)}`);
    return {
      path: `/prompts/${promptName(prompt)}/versions/${prompt.version}`,
      environment: prompt.environment,
    };
  }
  const changes = await openChangesOf(remote, promptIdOf(target));
  const [draft, ...others] = changes.filter(({ kind }) => kind === 'draft');
  if (draft && others.length === 0) return { path: `/changes/${draft.id}`, environment: draft.target };
  throw new AppError(
    'validation_error',
    draft
      ? `${target} has several open drafts. Name one by its number: ${[draft, ...others].map(({ id }) => id).join(', ')}.`
      : `${target} has no open draft. To test a released version, name it as ${agent}/prod/${variant}/latest.`,
  );
}

function objectionTo(run: TestRun, policy: Policy): string | null {
  if (run.status !== 'completed') return `Test run ${run.id} was ${run.status}.`;
  if (run.total === 0) return 'The suite is empty. Add test cases.';
  const { met, message } = passRate(run, policy.min_pass_rate);
  return met ? null : message;
}

async function test(target: string, flags: RemoteFlags & RunFlags & { junit?: string }): Promise<void> {
  const remote = connect(flags);
  const { path, environment } = await findSubject(remote, target);
  const policies = await remote.call<Record<Environment, Policy>>('/policies');
  const run = await followRun(remote, path, flags);
  const results = await allResults(remote, run);
  const objection = objectionTo(run, policies[environment]);

  for (const result of results.filter(({ outcome }) => outcome !== 'pass').slice(0, MAX_SHOWN)) {
    say([`${result.outcome.toUpperCase()} ${titleOf(result)}`, ...faultsOf(result)].join('\n  '));
  }
  const against =
    run.baseline &&
    ` Against ${run.baseline_version}: ${run.baseline.fixed} fixed, ${run.baseline.broken} broken.`;
  say(
    `${promptName(run)} ${run.version}: ${run.passed} of ${run.total} passed, on ${run.evidence} evidence.${against ?? ''}`,
  );
  if (objection) say(objection);
  if (flags.junit) writeOutput(flags.junit, toJunit(run, results, objection));
  process.exitCode = objection ? 1 : 0;
}

export function addTest(program: Command): void {
  withRunOptions(remoteCommand(program, 'test'))
    .description("run a prompt's suite; exits with 1 below the policy's pass rate")
    .argument('<target>', "a change's number, agent/variant for its open draft, or a reference")
    .option('--junit <file>', 'also write the results as JUnit XML')
    .addHelpText('after', '\nExample:\n  promptgate test summarizer/prod/article/latest --junit results.xml')
    .action(test);
}
