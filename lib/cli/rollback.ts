import type { Command } from 'commander';
import type { Withdrawal } from '@/lib/gate/releases/withdrawal';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { connect, type RemoteFlags, remoteCommand } from './remote';
import { say } from './say';

export function addRollback(program: Command): void {
  remoteCommand(program, 'rollback')
    .description('stop a release from being latest, at once')
    .argument('<reference>', 'the release')
    .requiredOption('--reason <text>', 'why, for the audit log')
    .addHelpText(
      'after',
      '\nExample:\n  promptgate rollback support/prod/reply/1.2.0 --reason "Answers in the wrong language"',
    )
    .action(async (ref: string, flags: RemoteFlags & { reason: string }) => {
      const body = { ref, reason: flags.reason };
      const { version, after } = await connect(flags).call<Withdrawal>('/rollbacks', { body });
      say(`Rolled ${version} back.`);
      for (const environment of ENVIRONMENTS)
        say(`${environment} serves ${after[environment]?.version ?? 'nothing'}`);
    });
}
