import { Command, CommanderError } from 'commander';
import { PromptgateError } from '@/lib/client/error';
import { AppError } from '@/lib/errors/app-error';
import { PACKAGE_VERSION } from '@/lib/server/package-files';
import { addAudit } from './audit';
import { addBackup } from './backup';
import { EXIT_CODES } from './exit-codes';
import { addExport } from './export';
import { addImportLangfuse } from './import-langfuse';
import { addPromote } from './promote';
import { addPull } from './pull';
import { addPush } from './push/push';
import { addResolve } from './resolve';
import { addRestore } from './restore';
import { addRollback } from './rollback';
import { addRun } from './run';
import { remark } from './say';
import { addServe } from './serve';
import { addSummarize } from './summarize';
import { addTest } from './test';
import { addToken } from './token';
import { addTypes } from './types';
import { addUser } from './user';

const program = new Command('promptgate')
  .description('A prompt library with a gate: tests and a second approval before production.')
  .version(PACKAGE_VERSION)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

addServe(program);
addSummarize(program);
addUser(program);
addToken(program);
addAudit(program);
addBackup(program);
addRestore(program);
addResolve(program);
addRun(program);
addTest(program);
addPromote(program);
addRollback(program);
addExport(program);
addPush(program);
addPull(program);
addTypes(program);
addImportLangfuse(program);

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
