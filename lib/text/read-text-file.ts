import { readFileSync } from 'node:fs';
import { AppError } from '@/lib/errors/app-error';
import { decodeText } from './decode';

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist. Check the path.',
  ENOTDIR: 'does not exist. Check the path.',
  EISDIR: 'is a folder. Name a file inside it.',
  EACCES: 'may not be read by this user. Check its permissions.',
};

export function readFileBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? 'unknown error';
    throw new AppError('validation_error', `${path} ${CAUSES[code] ?? `could not be read (${code}).`}`);
  }
}

export function readTextFile(path: string): string {
  return decodeText(readFileBytes(path), path);
}
