import { fromBufferPromise } from 'yauzl';
import { AppError } from '@/lib/errors/app-error';

const DEFAULT_LIMITS = { maxEntries: 5_000, maxUnpackedMb: 200 };

export const isZip = (bytes: Uint8Array) => [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);

/**
 * Inflates every entry, keeping nothing, before a parser is let near the file: the sizes in its headers may lie.
 * Answers the names of the entries, which tell DOCX from XLSX. Call it inside a job.
 */
export async function checkZip(
  bytes: Uint8Array,
  source: string,
  limits = DEFAULT_LIMITS,
): Promise<string[]> {
  const tooLarge = (cause: string) => new AppError('too_large', `${source} ${cause}. Save a smaller copy.`);
  const names: string[] = [];
  let unpacked = 0;
  try {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const zip = await fromBufferPromise(buffer, { validateEntrySizes: false });
    for await (const entry of zip.eachEntry()) {
      if (names.push(entry.fileName) > limits.maxEntries) {
        throw tooLarge(`holds more than ${limits.maxEntries.toLocaleString('en')} parts`);
      }
      if (entry.isEncrypted()) {
        throw new AppError('validation_error', `${source} is encrypted. Save a copy without a password.`);
      }
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        unpacked += chunk.length;
        if (unpacked > limits.maxUnpackedMb * 1024 * 1024) {
          throw tooLarge(`unpacks to more than ${limits.maxUnpackedMb} MB`);
        }
      }
    }
  } catch (error) {
    if (error instanceof AppError) throw error;
    throw new AppError('validation_error', `${source} is damaged or incomplete. Save or download it again.`);
  }
  return names;
}
