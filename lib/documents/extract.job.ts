import type { DecodeOptions } from '@/lib/text/decode';
import { type Article, finishArticle, unreadable } from './article';
import { type DocumentFile, type Identified, identify } from './identify';

/** Each parser is slow to load, and a job needs only one. */
async function read(file: Identified): Promise<Article> {
  switch (file.format) {
    case 'text':
      return { text: file.text, title: null };
    case 'markdown':
      return (await import('./markdown')).readMarkdown(file.text);
    case 'html':
      return (await import('./html')).readHtml(file.text, file.name);
    case 'docx':
      return (await import('./docx')).readDocx(file.bytes, file.name);
    case 'pdf':
      return (await import('./pdf')).readPdf(file.bytes, file.name);
  }
}

export default async function extract({ file, decoding }: { file: DocumentFile; decoding: DecodeOptions }) {
  try {
    return finishArticle(await read(identify(file, decoding)), file.name);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw unreadable(file.name, 'is nested too deeply to read. Open it, and paste its text.');
  }
}
