import { isDeepStrictEqual } from 'node:util';
import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { count, describeBounds, isWithin, soundBounds } from './bounds';
import { type Finding, rule, show, tooMuchWork } from './finding';
import { readJson } from './read-json';
import { isTooLongToSearch, list, pattern, text } from './values';

const DEFAULT_EDITS = 5;
const MAX_EDIT_CELLS = 400_000_000;

const about = (output: string, holds: boolean, expected: string): Finding => ({
  holds,
  expected,
  found: `Found ${show(output)}.`,
});

export const equals = rule(
  {
    value: z.union(
      [jsonObjectSchema, z.array(z.unknown()), text],
      'Use text that is not empty, a number, or a JSON object or list.',
    ),
  },
  ({ value }, { output }) => {
    const actual = typeof value === 'string' ? output : readJson(output)?.value;
    return about(output, isDeepStrictEqual(actual, value), `equal ${show(value)}`);
  },
);

export function contains(how: 'one' | 'all' | 'any', { anyCase = false } = {}) {
  const fold = (value: string) => (anyCase ? value.toLowerCase() : value);
  const terms = how === 'one' ? text.transform((term) => [term]) : list;
  return rule({ value: terms }, ({ value }, { output }) => {
    if (isTooLongToSearch(output, value)) return tooMuchWork('search for this much text');
    const folded = fold(output);
    const missing = value.filter((term) => !folded.includes(fold(term)));
    const present = value.filter((term) => !missing.includes(term));
    const wanted = how === 'one' ? show(value[0]) : `${how} of ${show(value)}`;
    const expected = `contain ${wanted}${anyCase ? ', in any case' : ''}`;
    const holds = how === 'any' ? present.length > 0 : missing.length === 0;
    if (!holds && present.length > 0) return { holds, expected, found: `It lacks ${show(missing)}.` };
    if (present[0] === undefined) return about(output, holds, expected);

    const from = Math.max(0, folded.indexOf(fold(present[0])) - 40);
    return about(from > 0 ? `…${output.slice(from).replace(/^\p{Cs}/u, '')}` : output, holds, expected);
  });
}

export const startsWith = rule({ value: text }, ({ value }, { output }) =>
  about(output, output.startsWith(value), `start with ${show(value)}`),
);

export const regex = rule({ value: pattern }, ({ value }, { output }) =>
  output.length > value.longestText
    ? tooMuchWork('search with this pattern')
    : about(output, value.test(output), `match ${show(value.source)}`),
);

const wordBounds = z.preprocess(
  (given) => {
    const value = typeof given === 'string' ? readJson(given)?.value : given;
    return typeof value === 'number' ? { min: value, max: value } : value;
  },
  z
    .strictObject({ min: count.optional(), max: count.optional() }, 'Use a number, or min and max.')
    .superRefine(soundBounds(0)),
);

export const wordCount = rule({ value: wordBounds }, ({ value }, { output }) => {
  // Not `countWords`: a suite from promptfoo must get the same count here.
  const words = output.match(/\S+/g)?.length ?? 0;
  return {
    holds: isWithin(words, value),
    expected: `have a word count of ${describeBounds(value)}`,
    found: `Found ${words}.`,
  };
});

export const levenshtein = rule(
  { value: text, threshold: z.number().default(DEFAULT_EDITS) },
  ({ value, threshold }, { output }) => {
    const expected = `be within an edit distance of ${threshold} from ${show(value)}`;
    const isAffordable = output.length * value.length <= MAX_EDIT_CELLS;
    if (isAffordable || output === value) {
      const edits = output === value ? 0 : distance(output, value);
      return { holds: edits <= threshold, expected, found: `Found ${show(output)}, at ${edits}.` };
    }
    const gap = Math.abs(output.length - value.length);
    if (gap <= threshold) return tooMuchWork('measure its edit distance');
    return { holds: false, expected, found: `The lengths alone differ by ${gap}.` };
  },
);
