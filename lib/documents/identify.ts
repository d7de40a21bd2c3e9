import { isZip } from '@/lib/isolation/check-zip';
import { type DecodeOptions, decodeText } from '@/lib/text/decode';
import { encrypted, unreadable } from './article';

export interface DocumentFile {
  name: string;
  bytes: Uint8Array;
}

export type Identified = { name: string } & (
  | { format: 'pdf' | 'docx'; bytes: Uint8Array }
  | { format: 'text' | 'markdown' | 'html'; text: string }
);

export const SAVE_AS = 'Save it as DOCX, PDF, HTML or plain text.';

const OFFICE_CONTAINER = '\xd0\xcf\x11\xe0';
const IMAGE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|\0{3}.ftyp(?:hei|avi|mif))/s;
const WEB_ARCHIVE = /^bplist00|^(?:From|MIME-Version):.*multipart\/related/s;
const HTML_START =
  /^\s*(?:(?:<\?xml[^>]*>|<!--(?:(?!-->).)*-->)\s*)*<(?:!doctype html|html|head|body|meta)[\s>]/is;
const DECLARED_ENCODING = /<(?:meta\s[^<>]*charset|\?xml\s[^<>]*encoding)\s*=\s*["']?([\w-]+)/i;
export const FRONT_MATTER =
  /^---[ \t]*\n(?=(?:#.*\n)*[\w"'][^\n:]*:)([\s\S]*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;

/** Enough to get past the comments and scripts that browsers put at the top of a saved page. */
const HEAD_SIZE = 8192;

function refuseUnsupported(name: string, bytes: Buffer, head: string): void {
  if (bytes.length === 0) throw unreadable(name, 'is empty. Choose another file, or paste the article.');
  if (head.startsWith(OFFICE_CONTAINER)) {
    if (bytes.includes('EncryptedPackage', 0, 'utf16le')) throw encrypted(name);
    throw unreadable(name, `is in an old Office format, such as .doc. ${SAVE_AS}`);
  }
  if (IMAGE.test(head)) {
    throw unreadable(name, 'is an image. Run it through text recognition (OCR), and use the text.');
  }
  if (head.startsWith('{\\rtf')) throw unreadable(name, `is an RTF file, which is not read here. ${SAVE_AS}`);
  if (WEB_ARCHIVE.test(head)) throw unreadable(name, 'is a web archive. Save the page as HTML instead.');
}

/** Tells a file's format by its content, and failing that by its name. Text formats come back decoded. */
export function identify({ name, bytes }: DocumentFile, options: DecodeOptions): Identified {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString('latin1', 0, HEAD_SIZE);
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  refuseUnsupported(name, buffer, head);
  if (isZip(bytes)) return { name, format: 'docx', bytes };
  // PDF readers allow other bytes before the header, but an article may also mention it.
  if (head.startsWith('%PDF-') || (extension === 'pdf' && head.includes('%PDF-'))) {
    return { name, format: 'pdf', bytes };
  }

  const claimsMore = extension === 'pdf' || extension === 'docx';
  const misnamed = () =>
    unreadable(
      name,
      `is damaged, or not really a .${extension} file. Save it again or, if it is text, name it .txt.`,
    );
  const declared = DECLARED_ENCODING.exec(head)?.[1];
  let text: string;
  try {
    text = decodeText(bytes, name, { ...options, declared }).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw claimsMore ? misnamed() : error;
  }

  const start = text.slice(0, HEAD_SIZE);
  if (HTML_START.test(start) || /^x?html?$/.test(extension)) return { name, format: 'html', text };
  if (claimsMore) throw misnamed();
  const isMarkdown = /^(?:md|markdown)$/.test(extension) || FRONT_MATTER.test(start);
  return { name, format: isMarkdown ? 'markdown' : 'text', text };
}
