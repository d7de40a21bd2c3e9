import { text as readAll } from 'node:stream/consumers';
import mammoth from 'mammoth';
import { fromBufferPromise } from 'yauzl';
import { checkZip } from '@/lib/isolation/check-zip';
import { type Article, damaged, unreadable } from './article';
import { SAVE_AS } from './identify';
import { readMarkup } from './markup';

const OPTIONS = {
  styleMap: ["p[style-name='Title'] => h1:fresh", 'p.Title => h1:fresh'],
  includeEmbeddedStyleMap: false,
  externalFileAccess: false,
  convertImage: mammoth.images.imgElement(async () => ({ src: '' })),
};

/** The link that mammoth adds from each footnote back to the text. */
const BACK_LINK = /<a href="#(?:foot|end)note-ref-\d+">↑<\/a>/g;

async function titleProperty(buffer: Buffer): Promise<string | null> {
  const zip = await fromBufferPromise(buffer);
  for await (const entry of zip.eachEntry()) {
    if (entry.fileName !== 'docProps/core.xml') continue;
    const xml = await readAll(await zip.openReadStreamPromise(entry));
    return readMarkup(/<dc:title\b[^>]*>([^<]*)/.exec(xml)?.[1] ?? '').text;
  }
  return null;
}

export async function readDocx(bytes: Uint8Array, name: string): Promise<Article> {
  const parts = await checkZip(bytes, name);
  if (!parts.some((part) => part.startsWith('word/'))) {
    throw unreadable(name, `is not a Word document but an archive, a spreadsheet or the like. ${SAVE_AS}`);
  }
  const buffer = Buffer.from(bytes);
  const [html, stated] = await Promise.all([
    mammoth.convertToHtml({ buffer }, OPTIONS),
    titleProperty(buffer),
  ]).catch(() => {
    throw damaged(name);
  });
  const { text, title } = readMarkup(html.value.replace(BACK_LINK, ''));
  return { text, title: title ?? stated };
}
