import type { Command } from 'commander';
import { referencePath } from '@/lib/client/transport';
import type { PromptData } from '@/lib/client/types';
import { connect, type RemoteFlags, remoteCommand } from './remote';
import { warn } from './say';

export function addResolve(program: Command): void {
  remoteCommand(program, 'resolve')
    .description('print the version that a reference resolves to, as JSON')
    .argument('<reference>', 'agent/environment/variant/version')
    .option('--fallback', 'let a pin that matches nothing float to latest')
    .addHelpText('after', '\nExample:\n  promptgate resolve summarizer/prod/article/latest')
    .action(async (ref: string, flags: RemoteFlags & { fallback?: boolean }) => {
      const query = flags.fallback ? '?fallback=true' : '';
      const prompt = await connect(flags).call<PromptData>(`/resolve/${referencePath(ref)}${query}`);
      console.log(JSON.stringify(prompt, null, 2));
      for (const warning of prompt.warnings) warn(warning);
    });
}
