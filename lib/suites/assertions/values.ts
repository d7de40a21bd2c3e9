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

export function readJson(text: string): { value: unknown } | null {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return null;
  }
}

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

export interface Bounds {
  min?: number;
  max?: number;
}

const COUNT = 'Use a whole number, 0 or more.';
export const count = z.int(COUNT).min(0, COUNT);

/** Refuses bounds that every value meets, or none. `floor` is the least that the measure can be. */
export const soundBounds =
  (floor: number) =>
  ({ min = floor, max = Infinity }: Bounds, context: z.RefinementCtx) => {
    if (min > max) context.addIssue({ code: 'custom', message: 'The min is above the max. Swap them.' });
    if (min <= floor && max === Infinity) {
      context.addIssue({
        code: 'custom',
        message: `The range has no bound, ${CANNOT_FAIL}. Set min or max.`,
      });
    }
  };

export const isWithin = (value: number, { min = -Infinity, max = Infinity }: Bounds) =>
  value >= min && value <= max;

export function describeBounds({ min, max }: Bounds): string {
  if (min === undefined) return `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? `exactly ${min}` : `from ${min} to ${max}`;
}
