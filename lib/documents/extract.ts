import { AppError } from '@/lib/errors/app-error';
import { defineJob } from '@/lib/isolation/define-job';
import type { DecodeOptions } from '@/lib/text/decode';
import { type Article, finishArticle } from './article';
import { type DocumentFile, identify } from './identify';
import { MAX_DOCUMENT_MB } from './limits';

/** Up to here, telling a file's format takes far less than starting a process. */
const SMALL_FILE_BYTES = 128 * 1024;

const extractInJob = defineJob<typeof import('./extract.job').default>('documents/extract');

/** The article in a text, Markdown, HTML, PDF or DOCX file. Nothing is fetched, stored or logged. */
export async function extractArticle(
  file: DocumentFile,
  { signal, ...decoding }: DecodeOptions & { signal?: AbortSignal } = {},
): Promise<Article> {
  if (file.bytes.length > MAX_DOCUMENT_MB * 1024 * 1024) {
    throw new AppError('too_large', `${file.name} is over ${MAX_DOCUMENT_MB} MB. Save a smaller copy.`);
  }
  const small = file.bytes.length <= SMALL_FILE_BYTES ? identify(file, decoding) : undefined;
  if (small?.format === 'text') return finishArticle({ text: small.text, title: null }, file.name);
  return extractInJob({ file, decoding }, { source: file.name, signal });
}
