import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import type { Envelope } from '@/lib/engine/envelope';
import { failureEnvelope } from '@/lib/engine/trace';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { summarize, summarizeRequestSchema } from '@/lib/summarizer/summarize';
import { decodeText } from '@/lib/text/decode';
import { readTextFile } from '@/lib/text/read-text-file';
import { EXIT_CODES } from './exit-codes';
import { withServices } from './with-services';

interface Flags {
  title?: string;
  sourceUrl?: string;
  audience?: string;
  environment?: string;
  engine?: string;
}

async function readArticle(file: string | undefined): Promise<string> {
  if (file !== undefined && file !== '-') return readTextFile(file);
  if (process.stdin.isTTY) console.error('Paste the article, then press Ctrl-D on a new line.');
  return decodeText(await buffer(process.stdin), 'The input');
}

async function summarizeFile(file: string | undefined, { sourceUrl, ...flags }: Flags): Promise<Envelope> {
  const requestId = randomUUID();
  try {
    const fields = { ...flags, source_url: sourceUrl, article_text: await readArticle(file) };
    const request = parse(summarizeRequestSchema, fields);
    return await withServices((services) => summarize(services, request, { requestId }));
  } catch (error) {
    if (error instanceof AppError) return failureEnvelope(error, requestId);
    throw error;
  }
}

export function addSummarize(program: Command): void {
  const exitCodes = Object.entries(EXIT_CODES).map(([status, code]) => `  ${code}  ${status}`);
  program
    .command('summarize')
    .description('summarize an article, and print the envelope as JSON')
    .argument('[file]', 'a text file; standard input if left out')
    .option('--engine <engine>', 'auto or offline (default: auto)')
    .option('--audience <audience>', 'general, technical or executive (default: general)')
    .option('--title <title>', "the article's title")
    .option('--source-url <url>', 'where it came from; never fetched')
    .option('--environment <environment>', 'dev, staging or prod (default: prod)')
    .addHelpText('after', `\nExit codes:\n${exitCodes.join('\n')}`)
    .action(async (file: string | undefined, flags: Flags) => {
      const envelope = await summarizeFile(file, flags);
      console.log(JSON.stringify(envelope, null, 2));
      for (const warning of envelope.meta.warnings) console.error(`promptgate: warning: ${warning}`);
      if (envelope.message) console.error(`promptgate: ${envelope.status}: ${envelope.message}`);
      process.exitCode = EXIT_CODES[envelope.status];
    });
}
