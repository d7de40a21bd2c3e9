import { basename } from 'node:path';
import type { Command } from 'commander';
import type { ImportEntry, ImportReport } from '@/lib/langfuse/import/report';
import { NOTE_WORDS, OUTCOME_WORDS, opensDraft } from '@/lib/langfuse/import/wording';
import { counted } from '@/lib/text/counted';
import { readTextFile } from '@/lib/text/read-text-file';
import { connect, type RemoteFlags, remoteCommand } from './remote';

interface Flags extends RemoteFlags {
  apply?: boolean;
  update?: boolean;
  skipRefused?: boolean;
  json?: boolean;
}

function describeEntry({ prompt, outcome, message, change, notes }: ImportEntry): string {
  const lines = [
    `${prompt}: ${OUTCOME_WORDS[outcome]}${change ? `, change ${change}` : ''}`,
    `  ${message}`,
    ...notes.map((note) => `  ${NOTE_WORDS[note.kind]}: ${note.message}`),
  ];
  // The file's own words are quoted, and must not steer the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}

function nextSteps({ prompts }: ImportReport, { apply, skipRefused }: Flags): string[] {
  const drafts = counted(prompts.filter(opensDraft).length, 'draft');
  const has = (outcome: ImportEntry['outcome']) => prompts.some((entry) => entry.outcome === outcome);
  if (apply) return [`Opened ${drafts}. A draft is served only once it has passed the gate.`];
  return [
    `This is a preview. Add --apply to open ${drafts}.`,
    ...(has('exists') ? ['Add --update to open drafts of the prompts that exist too.'] : []),
    ...(has('refused') && !skipRefused ? ['Fix the refused prompts first, or add --skip-refused.'] : []),
  ];
}

export function addImportLangfuse(program: Command): void {
  remoteCommand(program, 'import-langfuse')
    .description('preview a Langfuse export, or import it as drafts')
    .argument('<file>', 'the JSON file that Langfuse exported')
    .option('--apply', 'open the drafts; without it, nothing is written')
    .option('--update', 'also open a draft for each prompt that exists and differs')
    .option('--skip-refused', 'import the rest when some prompts cannot be converted')
    .option('--json', 'print the report as JSON')
    .action(async (file: string, flags: Flags) => {
      const query = new URLSearchParams({
        filename: basename(file),
        update: `${Boolean(flags.update)}`,
        skip_refused: `${Boolean(flags.skipRefused)}`,
      });
      const path = `/imports/langfuse${flags.apply ? '' : '/preview'}?${query}`;
      const report = await connect(flags).call<ImportReport>(path, { body: new Blob([readTextFile(file)]) });
      console.log(
        flags.json ? JSON.stringify(report, null, 2) : report.prompts.map(describeEntry).join('\n\n'),
      );
      console.error(`\n${nextSteps(report, flags).join('\n')}`);
    });
}
