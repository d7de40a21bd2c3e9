import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { isJsonObject } from '@/lib/contracts/json-schema';
import { countCharacters } from '@/lib/text/count';
import { type Bounds, count, describeBounds, isWithin, soundBounds } from './bounds';
import { ASSERTIONS, type AssertionType } from './catalog';
import { type Finding, rule, show, tooMuchWork } from './finding';
import { type JsonPath, parsePath, select } from './json-path';
import { readJson } from './read-json';
import { CANNOT_FAIL, isTooLongToSearch, pattern, text } from './values';

const PATH_HELP = "Use a path such as $.items[0].name, $.items[*] or $['a key']. Filters are not run.";

export const path = z
  .string(PATH_HELP)
  .max(500)
  .transform(parsePath)
  .pipe(z.custom<JsonPath>((parsed) => parsed !== null, PATH_HELP));

export const parameters = <Shape extends z.ZodRawShape>(type: AssertionType, shape: Shape) =>
  z.strictObject(shape, `Use an object such as ${JSON.stringify(ASSERTIONS[type].example.value)}.`);

/** A mistyped path must not let a `not-` form pass, so finding nothing fails both forms. */
export function atPath(output: string, at: JsonPath, judge: (values: unknown[]) => Finding): Finding {
  const parsed = readJson(output);
  const values = parsed ? select(parsed.value, at) : [];
  if (values.length > 0) return judge(values);
  const found = parsed ? 'Found none in' : 'The output is not JSON:';
  return { outcome: 'fail', message: `Expected a value at ${at.source}. ${found} ${show(output)}.` };
}

function each<Value>(
  at: JsonPath,
  values: Value[],
  meets: (value: Value) => boolean,
  expected: string,
): Finding {
  const misses = values.filter((value) => !meets(value));
  const shown = misses.length > 0 ? misses : values;
  const found = `Found ${show(values.length === 1 ? shown[0] : shown)}.`;
  return { holds: misses.length === 0, of: at.source, expected, found };
}

const isSame = (a: unknown, b: unknown) => a === b || isDeepStrictEqual(a, b);

const anyJson = z.custom<unknown>((value) => value !== undefined, 'Give the value to compare with.');

export const pathEquals = rule(
  { value: parameters('path-equals', { path, equals: anyJson }) },
  ({ value: { path: at, equals } }, { output }) =>
    atPath(output, at, (values) =>
      each(at, values, (value) => isSame(value, equals), `equal ${show(equals)}`),
    ),
);

const measuring =
  (kind: string, verb: string, measure: (value: unknown) => number | undefined) =>
  (
    { value: { path: at, ...bounds } }: { value: Bounds & { path: JsonPath } },
    { output }: { output: string },
  ) =>
    atPath(output, at, (values) => {
      const unfit = values.find((value) => measure(value) === undefined);
      if (unfit !== undefined) {
        return { outcome: 'fail', message: `Expected ${kind} at ${at.source}. Found ${show(unfit)}.` };
      }
      const sizes = values.flatMap((value) => measure(value) ?? []);
      return each(at, sizes, (size) => isWithin(size, bounds), `${verb} ${describeBounds(bounds)}`);
    });

const bounded = (type: AssertionType, bound: z.ZodNumber, floor: number) =>
  parameters(type, { path, min: bound.optional(), max: bound.optional() }).superRefine(soundBounds(floor));

export const pathRange = rule(
  { value: bounded('path-range', z.number('Use a number.'), -Infinity) },
  measuring('a number', 'be', (value) => (typeof value === 'number' ? value : undefined)),
);

export const pathLength = rule(
  { value: bounded('path-length', count, 0) },
  measuring('a list or text', 'have a length of', (value) => {
    if (typeof value === 'string') return countCharacters(value);
    return Array.isArray(value) ? value.length : undefined;
  }),
);

const itemTest = parameters('path-some', {
  path,
  equals: z.unknown().optional(),
  contains: text.optional(),
  icontains: text.optional(),
  regex: pattern.optional(),
  has: jsonObjectSchema
    .refine((fields) => Object.keys(fields).length > 0, `This names no field, ${CANNOT_FAIL}.`)
    .optional(),
}).refine(
  ({ path: _path, ...tests }) => Object.values(tests).filter((test) => test !== undefined).length === 1,
  'Give exactly one of equals, contains, icontains, regex and has.',
);

const textOf = (item: unknown) => (typeof item === 'string' ? item : JSON.stringify(item));

function matcherOf(test: z.output<typeof itemTest>): [string, (item: unknown) => boolean] {
  const { equals, contains, icontains, regex, has } = test;
  if (contains) return [`contains ${show(contains)}`, (item) => textOf(item).includes(contains)];
  if (regex) return [`matches ${show(regex.source)}`, (item) => regex.test(textOf(item))];
  if (icontains) {
    const term = icontains.toLowerCase();
    return [`contains ${show(icontains)}, in any case`, (item) => textOf(item).toLowerCase().includes(term)];
  }
  if (!has) return [`equals ${show(equals)}`, (item) => isSame(item, equals)];
  const fields = Object.entries(has);
  return [
    `has ${show(has)}`,
    (item) => isJsonObject(item) && fields.every(([name, value]) => isSame(item[name], value)),
  ];
}

export const pathSome = rule({ value: itemTest }, ({ value }, { output }) =>
  atPath(output, value.path, (values) => {
    if (value.regex && output.length > value.regex.longestText)
      return tooMuchWork('search with this pattern');
    const term = value.contains ?? value.icontains ?? '';
    if (isTooLongToSearch(output, [term])) return tooMuchWork('search for this much text');
    const [wanted, matches] = matcherOf(value);
    const items = values.flat();
    const match = items.findIndex(matches);
    return {
      holds: match >= 0,
      of: value.path.source,
      expected: `hold an item that ${wanted}`,
      found: `Found ${show(match >= 0 ? items[match] : items)}.`,
    };
  }),
);
