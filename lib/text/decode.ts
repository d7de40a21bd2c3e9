import { AppError } from '@/lib/errors/app-error';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return 'utf-8';
}

/** Decodes UTF-8, or UTF-16 with a byte-order mark. Anything else is refused rather than misread. */
export function decodeText(bytes: Uint8Array, source: string): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, together with binary content.
  }
  throw new AppError('validation_error', `${source} is not UTF-8 text. Save it as plain text in UTF-8.`);
}
