import { AppError } from '@/lib/errors/app-error';
import { legacyReadings, tellingWords, unmarkedUtf16 } from './detect-encoding';
import { decodeAs, findEncoding, requireEncoding } from './encodings';

export interface DecodeOptions {
  /** Named by the person. Only a byte-order mark overrules it. */
  encoding?: string;
  /** Named inside the file. It often outlives a conversion, so it counts only where the bytes agree. */
  declared?: string;
  /** How the person can name an encoding, if they can: "--encoding". */
  encodingOption?: string;
}

const MARKS = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

const markedEncoding = (bytes: Uint8Array) =>
  Object.entries(MARKS).find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];

const refusal = (message: string) => new AppError('validation_error', message);
const notText = (source: string) =>
  refusal(`${source} is not text: it holds binary data. Save it as plain text in UTF-8.`);

/** Tabs, line ends, escapes and the end-of-file mark of DOS are the only controls that text has. */
const isControl = (byte: number) => byte < 9 || (byte > 13 && byte < 26);

function damagedLine(text: string): number {
  return text.slice(0, text.indexOf('\ufffd')).split('\n').length;
}

function detect(bytes: Uint8Array, source: string, { declared, encodingOption }: DecodeOptions): string {
  const stated = declared && findEncoding(declared);
  // The one legacy encoding whose bytes are always valid UTF-8.
  const utf8 = decodeAs(bytes, stated === 'iso-2022-jp' && bytes.includes(0x1b) ? stated : 'utf-8');
  if (utf8 !== undefined && !utf8.includes('\0')) return utf8;
  if (bytes.some(isControl)) {
    // UTF-16 is valid UTF-8 only in alphabets where every other byte is below a space. A stray NUL is not that.
    const isStray = utf8 !== undefined && bytes.filter((byte) => byte < 0x20).length < bytes.length / 4;
    const utf16 = isStray ? undefined : unmarkedUtf16(bytes);
    if (utf16 === undefined) throw notText(source);
    return utf16;
  }

  const asStated = stated && !stated.startsWith('utf-') ? decodeAs(bytes, stated) : undefined;
  if (asStated !== undefined) return asStated;

  const lenient = new TextDecoder().decode(bytes);
  const telling = tellingWords(lenient).join('');
  const count = (pattern: RegExp) => telling.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) > 2 * count(/\ufffd/g)) {
    throw refusal(
      `${source} is UTF-8 with damaged bytes on line ${damagedLine(lenient)}. Correct that line and save it as UTF-8.`,
    );
  }

  const readings = legacyReadings(bytes);
  if (readings[0] && readings.length === 1) return readings[0].text;
  const fix = `Save it as UTF-8${encodingOption ? `, or name its encoding with ${encodingOption}` : ''}.`;
  const choices = readings.map(
    ({ encoding, text }) => `${encoding} ("${tellingWords(text)[0]?.slice(0, 20)}")`,
  );
  const cause = choices.length > 0 ? `could be ${choices.join(' or ')}` : 'its encoding cannot be told';
  throw refusal(`${source} is not UTF-8 from line ${damagedLine(lenient)}, and ${cause}. ${fix}`);
}

/**
 * Decodes a file as people save them: UTF-8, UTF-16, Windows-1252 or a common CJK encoding.
 * Bytes with no single sensible reading are refused rather than misread. Line ends are left as they are.
 */
export function decodeText(bytes: Uint8Array, source: string, options: DecodeOptions = {}): string {
  const named = options.encoding ? requireEncoding(options.encoding) : undefined;
  const encoding = markedEncoding(bytes) ?? named;
  const text = encoding ? decodeAs(bytes, encoding) : detect(bytes, source, options);
  if (text === undefined) {
    throw refusal(`${source} is not valid ${encoding}. Check its encoding, or save it again as UTF-8.`);
  }
  if (text.includes('\0')) throw notText(source);
  return text;
}

/** For what programs send: UTF-8, or UTF-16 with a byte-order mark. Nothing is detected. */
export function decodeUnicode(bytes: Uint8Array, source: string): string {
  const text = decodeAs(bytes, markedEncoding(bytes) ?? 'utf-8');
  if (text !== undefined && !text.includes('\0')) return text;
  throw refusal(`${source} is not UTF-8 text. Send it in UTF-8.`);
}
