import { Command, CommanderError } from 'commander';
import { PromptgateError } from '@/lib/client/error';
import { AppError } from '@/lib/errors/app-error';
import { PACKAGE_VERSION } from '@/lib/server/package-files';
import { addAudit } from './audit';
import { EXIT_CODES } from './exit-codes';
import { addImportLangfuse } from './import-langfuse';
import { addPull } from './pull';
import { addServe } from './serve';
import { addSummarize } from './summarize';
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
addPull(program);
addTypes(program);
addImportLangfuse(program);

function report(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES.validation_error;
  console.error(`promptgate: ${error instanceof Error ? error.message.split('\n')[0] : error}`);
  return (error instanceof AppError || error instanceof PromptgateError) && error.code === 'validation_error'
    ? EXIT_CODES.validation_error
    : EXIT_CODES.unknown;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

await program.parseAsync().catch((error: unknown) => process.exit(report(error)));
