import { Command, CommanderError } from 'commander';
import { PromptgateError } from '@/lib/client/error';
import { AppError } from '@/lib/errors/app-error';
import { PACKAGE_VERSION } from '@/lib/server/package-files';
import { EXIT_CODES } from './exit-codes';
import { remark } from './say';

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  serve: async () => (await import('./serve')).addServe,
  summarize: async () => (await import('./summarize')).addSummarize,
  user: async () => (await import('./user')).addUser,
  token: async () => (await import('./token')).addToken,
  audit: async () => (await import('./audit')).addAudit,
  backup: async () => (await import('./backup')).addBackup,
  restore: async () => (await import('./restore')).addRestore,
  'copy-to-postgres': async () => (await import('./copy-to-postgres')).addCopyToPostgres,
  resolve: async () => (await import('./resolve')).addResolve,
  run: async () => (await import('./run')).addRun,
  test: async () => (await import('./test')).addTest,
  promote: async () => (await import('./promote')).addPromote,
  rollback: async () => (await import('./rollback')).addRollback,
  export: async () => (await import('./export')).addExport,
  push: async () => (await import('./push/push')).addPush,
  pull: async () => (await import('./pull')).addPull,
  types: async () => (await import('./types')).addTypes,
  'import-langfuse': async () => (await import('./import-langfuse')).addImportLangfuse,
};

const program = new Command('promptgate')
  .description('A prompt library with a gate: tests and a second approval before production.')
  .version(PACKAGE_VERSION)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

// Only the help, and the hint after a mistyped name, need every command loaded.
const [, , first = ''] = process.argv;
const named = Object.entries(COMMANDS).filter(([name]) => name === first);
const needed = named.length > 0 || ['--version', '-V'].includes(first) ? named : Object.entries(COMMANDS);
for (const [, load] of needed) (await load())(program);

function report(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES.validation_error;
  remark(`promptgate: ${error instanceof Error ? error.message.split('\n')[0] : error}`);
  return (error instanceof AppError || error instanceof PromptgateError) && error.code === 'validation_error'
    ? EXIT_CODES.validation_error
    : EXIT_CODES.unknown;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

await program.parseAsync().catch((error: unknown) => process.exit(report(error)));
