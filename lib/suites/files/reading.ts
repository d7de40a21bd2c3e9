import type { JsonSchema } from '@/lib/contracts/json-schema';
import { AppError, invalid, type Problem } from '@/lib/errors/app-error';

export const MAX_PROBLEMS = 100;

/** One file being read: what it is read for, and what has been found out about it. */
export interface Reading {
  name: string;
  /** The schema of the prompt's input; null while it has no version or draft. */
  inputs: JsonSchema | null;
  maxCases: number;
  /** What was assumed or left out, for the person to check. */
  notes: string[];
}

/** What should be a case, not yet checked. */
export interface Candidate {
  content: unknown;
  /** Faults found on the way here. `path` is a place in the file. */
  problems: Problem[];
  /** Where in the file a path inside the case, such as `assert.0.type`, is to be found. */
  placeOf(path: string): string;
}

/** A row of a sheet that is not blank, numbered as a spreadsheet would. */
export interface Row {
  number: number;
  cells: string[];
  /** By column, the numbers behind cells that a workbook shows with a format. */
  numbers?: Map<number, number>;
}

export const isFilled = (cell: string) => cell.trim() !== '';

export const refusal = (message: string) => new AppError('validation_error', message);

export const refusalAt = (path: string, message: string) => invalid([{ path, message }]);

export function tooManyCases({ name, maxCases }: Reading): AppError {
  const message = `${name} holds more than ${maxCases.toLocaleString('en')} cases, the most in one suite. Remove some.`;
  return new AppError('too_large', message);
}
