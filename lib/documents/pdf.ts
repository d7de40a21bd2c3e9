import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { getDocument, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { AppError } from '@/lib/errors/app-error';
import { type Article, checkLength, damaged, encrypted, unreadable } from './article';
import { joinParagraphs, type Line } from './pdf-paragraphs';

const PACKAGE = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

const OPTIONS = {
  // CJK fonts often name a standard character map in place of carrying one.
  cMapUrl: `${PACKAGE}/cmaps/`,
  standardFontDataUrl: `${PACKAGE}/standard_fonts/`,
  isEvalSupported: false,
  verbosity: 0,
};

/** What programs put in the title when the author gave none. */
const NOT_A_TITLE =
  /^(?:\(?(?:untitled|anonymous)|document\d*$|microsoft word - |about:blank)|\.[a-z]{3,4}$/i;

/** Some fonts map a Chinese character to the radical that looks the same. */
const RADICAL = /[\u2f00-\u2fdf]/g;

const MAX_NAMED_PAGES = 10;

async function readLines(page: PDFPageProxy): Promise<Line[]> {
  const lines: Line[] = [];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || !item.str) continue;
    const [, , skew, scale, x, y] = item.transform;
    const size = Math.hypot(skew, scale);
    const text = item.str.replace(RADICAL, (radical) => radical.normalize('NFKC'));
    const line = lines.at(-1);
    // A superscript is off the baseline, but by less than a line.
    if (line && Math.abs(line.y - y) < Math.max(line.size, size) * 0.6) {
      line.text += text;
      if (!text.trim()) continue;
      line.right = Math.max(line.right, x + item.width);
      if (text.length * 2 > line.text.length) Object.assign(line, { size, y });
    } else if (text.trim()) {
      lines.push({ text, left: x, right: x + item.width, y, size });
    }
  }
  return lines.map((line) => ({ ...line, text: line.text.trim() }));
}

async function readPages(bytes: Uint8Array, name: string) {
  // A copy, because PDF.js refuses a Buffer and detaches what it is given.
  const pdf = await getDocument({ ...OPTIONS, data: new Uint8Array(bytes) }).promise;
  const pages: Line[][] = [];
  let characters = 0;
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const lines = await readLines(page);
    page.cleanup();
    pages.push(lines);
    characters += lines.reduce((sum, line) => sum + line.text.length, 0);
    checkLength(characters, name);
  }
  const { info } = await pdf.getMetadata();
  return { pages, title: 'Title' in info && typeof info.Title === 'string' ? info.Title.trim() : '' };
}

function leftOut(pages: number[]): string {
  const named = pages.slice(0, MAX_NAMED_PAGES).map(String);
  if (pages.length > named.length) named.push(`${(pages.length - named.length).toLocaleString('en')} more`);
  const list = new Intl.ListFormat('en-GB').format(named);
  return `No text was found on ${pages.length === 1 ? 'page' : 'pages'} ${list}, so anything scanned there is left out. To include it, run the file through text recognition (OCR).`;
}

export async function readPdf(bytes: Uint8Array, name: string): Promise<Article> {
  const { pages, title } = await readPages(bytes, name).catch((error: Error) => {
    if (error instanceof AppError) throw error;
    throw error.name === 'PasswordException' ? encrypted(name) : damaged(name);
  });
  const { text, emptyPages } = joinParagraphs(pages);
  if (!/\p{L}/u.test(text)) {
    throw unreadable(
      name,
      'has no text: its pages are scanned or blank. Run it through text recognition (OCR).',
    );
  }
  return {
    text,
    title: NOT_A_TITLE.test(title) ? null : title,
    ...(emptyPages.length > 0 && { warnings: [leftOut(emptyPages)] }),
  };
}
