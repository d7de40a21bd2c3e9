import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { AppError } from '@/lib/errors/app-error';

/** Writes a file whole or not at all, so that a failure leaves the old one. `-` is standard output. */
export function writeOutput(file: string, text: string): void {
  if (file === '-') return void process.stdout.write(text);
  const unfinished = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(unfinished, text);
    renameSync(unfinished, file);
  } catch (error) {
    if (existsSync(unfinished)) rmSync(unfinished);
    const { code } = error as NodeJS.ErrnoException;
    throw new AppError(
      'validation_error',
      `${file} could not be written (${code}). Choose a file in a folder that you can write to.`,
    );
  }
}
