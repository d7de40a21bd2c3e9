import type { z } from 'zod';
import { invalid, type Problem } from './app-error';

const sentence = (text: string) => (/[.?!]$/.test(text) ? text : `${text}.`);

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      path: [...issue.path, key].join('.'),
      message: 'This field is not known. Remove it or check its spelling.',
    }));
  }
  return [{ path: issue.path.join('.'), message: sentence(issue.message) }];
}

/** Parses outside input, or throws a `validation_error` that lists each field at fault. */
export function parse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value, {
    error: (issue) => (issue.input === undefined ? 'This field is required.' : undefined),
  });
  if (parsed.success) return parsed.data;
  throw invalid(parsed.error.issues.flatMap(problemsOf));
}
