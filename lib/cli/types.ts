import type { Command } from 'commander';
import { promptsOf } from '@/lib/client/snapshot';
import { AppError } from '@/lib/errors/app-error';
import { counted } from '@/lib/text/counted';
import { parseJsonData } from '@/lib/text/parse-data';
import { readTextFile } from '@/lib/text/read-text-file';
import { type ChoiceFlags, choosingPrompts, fetchPrompts } from './fetch-prompts';
import { remoteCommand } from './remote';
import { remark } from './say';
import { writeOutput } from './write-output';

export function addTypes(program: Command): void {
  choosingPrompts(remoteCommand(program, 'types'))
    .description("write TypeScript types for the prompts' inputs and outputs")
    .option('--snapshot <file>', 'take the prompts from a snapshot, with no server')
    .option('--out <file>', 'where to write them, or - for standard output', 'promptgate.types.ts')
    .addHelpText('after', '\nUse them with createClient<Prompts>(…).')
    .action(async (references: string[], flags: ChoiceFlags & { out: string; snapshot?: string }) => {
      if (flags.snapshot && references.length > 0) {
        throw new AppError(
          'validation_error',
          'A snapshot has its own references. Give either --snapshot or references.',
        );
      }
      const prompts = flags.snapshot
        ? promptsOf(parseJsonData(readTextFile(flags.snapshot), flags.snapshot))
        : await fetchPrompts(references, flags);
      const { generateTypes } = await import('./generate-types');
      writeOutput(flags.out, await generateTypes(prompts));
      remark(`Wrote the types of ${counted(prompts.length, 'prompt')} to ${flags.out}`);
    });
}
