import type { Command } from 'commander';
import { SNAPSHOT_FORMAT } from '@/lib/client/snapshot';
import type { Snapshot } from '@/lib/client/types';
import { counted } from '@/lib/text/counted';
import { type ChoiceFlags, choosingPrompts, fetchPrompts } from './fetch-prompts';
import { remoteCommand } from './remote';
import { remark } from './say';
import { writeOutput } from './write-output';

export function addPull(program: Command): void {
  choosingPrompts(remoteCommand(program, 'pull'))
    .description('write a snapshot that the client can start from with no server')
    .option('--out <file>', 'where to write it, or - for standard output', 'promptgate.snapshot.json')
    .action(async (references: string[], flags: ChoiceFlags & { out: string }) => {
      const prompts = await fetchPrompts(references, flags);
      const snapshot: Snapshot = { format: SNAPSHOT_FORMAT, prompts: Object.fromEntries(prompts) };
      writeOutput(flags.out, `${JSON.stringify(snapshot, null, 2)}\n`);
      remark(`Wrote ${counted(prompts.length, 'prompt')} to ${flags.out}`);
    });
}
