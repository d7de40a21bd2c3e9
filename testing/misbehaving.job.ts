import { AppError } from '@/lib/errors/app-error';

/** Does what a parser might, for the tests of lib/isolation. */
export default function misbehave({ act, bytes }: { act: string; bytes?: Uint8Array }) {
  const kept = [];
  if (act === 'refuse') throw new AppError('conflict', 'No.', [{ path: 'row 2', message: 'Empty.' }]);
  if (act === 'crash') throw new TypeError('words from the file');
  while (act === 'hoard') kept.push(Buffer.alloc(8 * 1024 * 1024, 1));
  while (act === 'spin');
  return { bytes, key: process.env.OPENAI_API_KEY };
}
