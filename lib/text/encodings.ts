import { createRequire } from 'node:module';
import { AppError } from '@/lib/errors/app-error';

// Loaded on first use: nearly every file is UTF-8, and each command reads some as it starts.
const load = createRequire(import.meta.url);
export const iconv = (): typeof import('iconv-lite') => load('iconv-lite');
export const chardet = (): typeof import('chardet') => load('chardet');

/** Names that Windows and Python use, and browsers do not. */
const ALIASES: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  'latin-1': 'latin1',
  utf16: 'utf-16',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
};

/** The encoding that a browser would take a label to mean. */
export function findEncoding(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  try {
    const { encoding } = new TextDecoder(ALIASES[name] ?? name);
    return encoding === 'gbk' ? 'gb18030' : encoding;
  } catch {
    return undefined;
  }
}

export function requireEncoding(label: string): string {
  const encoding = findEncoding(label);
  if (encoding) return encoding;
  throw new AppError(
    'validation_error',
    `"${label}" is not a known encoding. Use a name such as utf-8, windows-1252, gbk, big5, shift_jis or euc-kr.`,
  );
}

/** The text, or undefined if the bytes are not valid in that encoding. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  // Node's own decoder reads Windows-1252 as Latin-1 in some releases, and lacks parts of the CJK tables.
  if (!/^utf-(8|16)/.test(encoding) && iconv().encodingExists(encoding)) {
    const text = iconv().decode(bytes, encoding);
    return text.includes('\ufffd') ? undefined : text;
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
