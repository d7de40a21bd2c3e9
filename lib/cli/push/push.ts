import type { Command } from 'commander';
import { connect, type RemoteFlags, remoteCommand } from '../remote';

export function addPush(program: Command): void {
  remoteCommand(program, 'push')
    .description('open drafts from prompt files or plain Markdown, and save their suites')
    .argument('[folder]', 'where they are', 'prompts')
    .option('--dry-run', 'say what would happen, and change nothing')
    .addHelpText(
      'after',
      '\nA push never releases anything.\n\nExample:\n  promptgate push prompts --dry-run',
    )
    .action(async (folder: string, flags: RemoteFlags & { dryRun?: boolean }) => {
      const { pushFolder } = await import('./push-folder');
      await pushFolder(connect(flags), folder, flags.dryRun ?? false);
    });
}
