import { stripVTControlCharacters } from 'node:util';
import { AppError } from '@/lib/errors/app-error';
import { SUMMARY_LIMITS } from '@/lib/summarizer/summary';
import { countCharacters } from '@/lib/text/count';
import { normalizeLine, normalizeText } from '@/lib/text/normalize';
import { MAX_DOCUMENT_CHARACTERS } from './limits';

export interface Article {
  text: string;
  title: string | null;
  /** What of the file is not in the text. Absent when nothing is known to be missing. */
  warnings?: string[];
}

export const unreadable = (name: string, cause: string) =>
  new AppError('validation_error', `${name} ${cause}`);

export const damaged = (name: string) =>
  unreadable(name, 'is damaged or incomplete. Save or download it again, or paste its text.');

export const encrypted = (name: string) =>
  unreadable(name, 'is encrypted. Open it with its password, and save a copy without one.');

export function checkLength(characters: number, name: string): void {
  if (characters <= MAX_DOCUMENT_CHARACTERS) return;
  const limit = MAX_DOCUMENT_CHARACTERS.toLocaleString('en');
  throw new AppError(
    'too_large',
    `${name} is too long: it holds more than ${limit} characters. Copy out the part that you want summarized.`,
  );
}

/** Gives every format the same white space, and a title that the summarizer will take. */
export function finishArticle(found: Article, name: string): Article {
  const text = normalizeText(stripVTControlCharacters(found.text));
  if (!text) throw unreadable(name, 'holds no text. Choose another file, or paste the article.');
  checkLength(countCharacters(text), name);
  const title = normalizeLine(found.title ?? '');
  return {
    ...found,
    text,
    title: title && countCharacters(title) <= SUMMARY_LIMITS.titleLength ? title : null,
  };
}
