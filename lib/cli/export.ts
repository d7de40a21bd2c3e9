import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { AppError } from '@/lib/errors/app-error';
import { formatPromptFiles } from '@/lib/gate/prompt-files/format-files';
import { promptName } from '@/lib/library/names';
import type { StoredVersion } from '@/lib/library/stored-version';
import type { Suite } from '@/lib/suites/suite';
import { counted } from '@/lib/text/counted';
import { readTextFile } from '@/lib/text/read-text-file';
import { type ChoiceFlags, fetchPrompts } from './fetch-prompts';
import { connect, remoteCommand } from './remote';
import { remark, say } from './say';
import { writeOutput } from './write-output';

type Flags = ChoiceFlags & { prompt?: string[]; force?: boolean };

async function exportPrompts(folder: string, flags: Flags): Promise<void> {
  const remote = connect(flags);
  const references = (flags.prompt ?? []).map((name) =>
    name.replace(/^([^/]*)\/([^/]*)$/, `$1/${flags.environment}/$2/latest`),
  );
  const prompts = await fetchPrompts(references, flags);
  if (new Set(prompts.map(([, prompt]) => promptName(prompt))).size < prompts.length) {
    throw new AppError(
      'validation_error',
      'A folder holds one version of each prompt. Export the other to another folder.',
    );
  }
  const files = new Map<string, string>();
  for (const [, prompt] of prompts) {
    const { cases } = await remote.call<Suite>(`/suites/${promptName(prompt)}`);
    for (const [path, text] of formatPromptFiles(prompt as StoredVersion, cases))
      files.set(join(folder, path), text);
  }

  const differing = [...files]
    .filter(([file, text]) => existsSync(file) && readTextFile(file) !== text)
    .map(([file]) => file);
  if (differing.length > 0 && !flags.force) {
    const message = `Nothing was written, because these files hold something else: ${differing.join(', ')}. Add --force to replace them.`;
    throw new AppError('conflict', message);
  }
  for (const [file, text] of files) writeOutput(file, text);
  for (const [, prompt] of prompts) say(`${promptName(prompt)} ${prompt.version}`);
  remark(
    `Wrote ${counted(files.size, 'file')} to ${folder}. Drafts, other versions and unused schemas are left out.`,
  );
}

export function addExport(program: Command): void {
  remoteCommand(program, 'export')
    .description('write prompts, with their schemas and suites, as files')
    .argument('[folder]', 'where to write them', 'prompts')
    .option('--environment <environment>', 'whose versions: dev, staging or prod', 'dev')
    .option('--prompt <names...>', 'only these, each as agent/variant or as a reference')
    .option('--force', 'replace files that differ')
    .addHelpText('after', '\nExample:\n  promptgate export prompts --prompt summarizer/article')
    .action(exportPrompts);
}
