import type { Command } from 'commander';
import { referencePath } from '@/lib/client/transport';
import type { PromptData } from '@/lib/client/types';
import { AppError } from '@/lib/errors/app-error';
import type { Change } from '@/lib/gate/changes/change';
import type { Gate } from '@/lib/gate/reviews/describe-gate';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { followRun, type RunFlags, withRunOptions } from './follow-run';
import { openChangesOf } from './open-changes';
import { connect, type Remote, type RemoteFlags, remoteCommand } from './remote';
import { remark, say } from './say';

async function findOrOpen(remote: Remote, ref: string, to: string): Promise<number> {
  const prompt = await remote.call<PromptData>(`/resolve/${referencePath(ref)}`);
  const changes = await openChangesOf(remote, prompt);
  const open = changes.find(
    (change) => change.kind === 'promotion' && change.version === prompt.version && change.target === to,
  );
  return (open ?? (await remote.call<Change>('/promotions', { body: { ref, to } }))).id;
}

async function promote(ref: string, flags: RemoteFlags & RunFlags & { to?: string }): Promise<void> {
  const remote = connect(flags);
  const from = referencePath(ref).split('/')[1];
  if (from === 'prod' && !flags.to) {
    throw new AppError(
      'validation_error',
      'Nothing comes after prod. Name the version where it is now, in dev or staging.',
    );
  }
  const id = await findOrOpen(remote, ref, flags.to ?? ENVIRONMENTS[from === 'dev' ? 1 : 2]);
  const path = `/changes/${id}`;
  remark(`Change ${id}: ${remote.changeUrl(id)}`);

  // Only when no run counts: running a failed suite again until it passes is for a person to decide.
  if ((await remote.call<Gate>(`${path}/gate`)).deciding_run === null) await followRun(remote, path, flags);
  const { releasable, conditions } = await remote.call<Gate>(`${path}/gate`);
  if (releasable) return say((await remote.call<{ ref: string }>(`${path}/release`, { method: 'POST' })).ref);

  remark(
    ['Not released yet:', ...conditions.filter(({ met }) => !met).map(({ message }) => message)].join('\n  '),
  );
  process.exitCode = 1;
}

export function addPromote(program: Command): void {
  withRunOptions(remoteCommand(program, 'promote'))
    .description('take a version through the gate to the next environment')
    .argument('<reference>', 'the version, where it is released now')
    .option('--to <environment>', 'staging or prod (default: the next)')
    .addHelpText(
      'after',
      '\nIt opens the promotion, runs the tests, and releases if the gate allows. Otherwise it lists\nwhat is missing and exits with 1; run it again once that is settled.\n\nExample:\n  promptgate promote support/dev/reply/1.2.0',
    )
    .action(promote);
}
