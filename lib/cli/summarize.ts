import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { extractArticle } from '@/lib/documents/extract';
import type { DocumentFile } from '@/lib/documents/identify';
import type { Envelope } from '@/lib/engine/envelope';
import { failureEnvelope } from '@/lib/engine/trace';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { summarize, summarizeRequestSchema } from '@/lib/summarizer/summarize';
import { readFileBytes } from '@/lib/text/read-text-file';
import { EXIT_CODES_HELP, printEnvelope } from './print-envelope';
import { withServices } from './with-services';

interface Flags {
  title?: string;
  sourceUrl?: string;
  audience?: string;
  environment?: string;
  engine?: string;
  encoding?: string;
}

async function readInput(file: string | undefined): Promise<DocumentFile> {
  if (file !== undefined && file !== '-') return { name: file, bytes: readFileBytes(file) };
  if (process.stdin.isTTY) console.error('Paste the article, then press Ctrl-D on a new line.');
  return { name: 'The input', bytes: await buffer(process.stdin) };
}

async function summarizeFile(
  file: string | undefined,
  { sourceUrl, encoding, ...flags }: Flags,
): Promise<Envelope> {
  const requestId = randomUUID();
  try {
    const {
      text,
      title,
      warnings = [],
    } = await extractArticle(await readInput(file), {
      encoding,
      encodingOption: '--encoding',
    });
    const fields = { title, ...flags, source_url: sourceUrl, article_text: text };
    const request = parse(summarizeRequestSchema, fields);
    const envelope = await withServices((services) => summarize(services, request, { requestId }));
    envelope.meta.warnings.push(...warnings);
    return envelope;
  } catch (error) {
    if (error instanceof AppError) return failureEnvelope(error, requestId);
    throw error;
  }
}

export function addSummarize(program: Command): void {
  program
    .command('summarize')
    .description('summarize an article, and print the envelope as JSON')
    .argument('[file]', 'a text, Markdown, HTML, PDF or DOCX file; standard input if left out')
    .option('--engine <engine>', 'auto or offline (default: auto)')
    .option('--audience <audience>', 'general, technical or executive (default: general)')
    .option('--title <title>', "the article's title (default: the file's own)")
    .option('--encoding <encoding>', 'of a text file, such as windows-1251 (default: detected)')
    .option('--source-url <url>', 'where it came from; never fetched')
    .option('--environment <environment>', 'dev, staging or prod (default: prod)')
    .addHelpText('after', EXIT_CODES_HELP)
    .action(async (file: string | undefined, flags: Flags) =>
      printEnvelope(await summarizeFile(file, flags)),
    );
}
