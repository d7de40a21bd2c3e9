import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { type LinearRegExp, linearRegExp } from '@/lib/contracts/linear-regexp';
import { AppError } from '@/lib/errors/app-error';

export const CANNOT_FAIL = 'so it checks nothing';

const MAX_PATTERN_STEPS = 10_000_000;
const MAX_SEARCH_STEPS = 1_000_000_000;

/** The cases of a suite mostly share a few patterns, and compiling one takes longer than judging a case. */
const recentPatterns = new LRUCache<string, LinearRegExp>({
  max: 8,
  memoMethod: (source) => linearRegExp(source),
});

/** In repetitive text, `includes` takes as many steps as the two lengths multiplied. */
export const isTooLongToSearch = (output: string, terms: string[]) =>
  output.length * terms.join('').length > MAX_SEARCH_STEPS;

export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

export const text = z
  .union([z.string(), z.number(), z.boolean()], 'Use text or a number.')
  .transform(String)
  .refine((value) => value !== '', `This is empty, ${CANNOT_FAIL}. Give it some text.`);

/** `a, b` is two values, and so is `"1,000",units`. In quotation marks, `""` and `\"` are a quotation mark. */
function splitList(source: string): string[] | null {
  const field = /\s*(?:"((?:[^"\\]|""|\\.)*)"\s*(?:,|$)|(?![\s"])([^,]*)(?:,|$))/sy;
  const items: string[] = [];
  while (field.lastIndex < source.length) {
    const [match, quoted, bare] = field.exec(source) ?? [];
    if (match === undefined) return null;
    items.push(quoted?.replace(/"(")|\\(["\\])/g, '$1$2') ?? bare?.trim() ?? '');
  }
  return items.filter((item) => item !== '');
}

export const list = z.preprocess(
  (value) => (typeof value === 'string' ? splitList(value) : value),
  z
    .array(text, 'Use a list, or values with commas between them and every quotation mark closed.')
    .min(1, `The list is empty, ${CANNOT_FAIL}. Add a value.`)
    .max(200, 'Use at most 200 values.'),
);

/** A pattern that matches the empty text matches in every text, unless it is tied to what stands around it. */
function matchesEverything(source: string, test: (text: string) => boolean): boolean {
  const isTied = /\\[bB]/.test(source) || (source.includes('^') && source.includes('$'));
  return !isTied && test('');
}

export const pattern = text.transform((source, context) => {
  const refuse = (message: string) => {
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  };
  try {
    const { test, size } = recentPatterns.memo(source);
    if (matchesEverything(source, test)) return refuse(`This pattern matches every text, ${CANNOT_FAIL}.`);
    return { source, test, longestText: MAX_PATTERN_STEPS / size };
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    // The advice after the first sentence is for the author of a schema.
    return refuse(
      `The pattern ${error.message.replace(/\. [A-Z].*/, '.')} Rewrite it, or use several assertions.`,
    );
  }
});
