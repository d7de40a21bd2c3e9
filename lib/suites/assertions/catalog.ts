// The browser imports this file, so it holds plain data and imports nothing.

export interface AssertionEntry {
  label: string;
  help: string;
  /** `schema` is a JSON Schema that may be left out. `number` and `json` may also be given as JSON text. */
  value: 'none' | 'text' | 'list' | 'number' | 'json' | 'schema' | 'status';
  threshold: 'none' | 'optional' | 'required';
  example: { value?: unknown; threshold?: number };
}

/** The statuses that a case may expect. The others mean that the provider failed, which is always an error. */
export const EXPECTABLE_STATUSES = ['ok', 'validation_error', 'blocked', 'invalid_output'] as const;

const entry = (
  label: string,
  help: string,
  value: AssertionEntry['value'],
  example: unknown,
): AssertionEntry => ({ label, help, value, threshold: 'none', example: { value: example } });

const limit = (label: string, help: string, threshold: number): AssertionEntry => ({
  label,
  help,
  value: 'none',
  threshold: 'required',
  example: { threshold },
});

const TERMS = ['refund', 'invoice'];
const SCHEMA = { type: 'object', required: ['total'] };

/** Every assertion type. Each also has a `not-` form, which takes the same value. */
export const ASSERTIONS = {
  equals: entry('Equals', 'The output is exactly this text, or this JSON object or list.', 'text', 'billing'),
  contains: entry('Contains', 'The output contains this text.', 'text', 'refund'),
  icontains: entry('Contains, any case', 'The output contains this text, in any case.', 'text', 'refund'),
  'contains-all': entry('Contains all', 'The output contains each of these.', 'list', TERMS),
  'contains-any': entry('Contains any', 'The output contains one or more of these.', 'list', TERMS),
  'icontains-all': entry('Contains all, any case', 'Each of these is there, in any case.', 'list', TERMS),
  'icontains-any': entry('Contains any, any case', 'One of these is there, in any case.', 'list', TERMS),
  'starts-with': entry('Starts with', 'The output begins with this text.', 'text', 'Dear'),
  regex: entry('Matches pattern', 'This regular expression matches in the output.', 'text', 'INV-\\d{5}'),
  'word-count': entry('Word count', 'An exact number of words, or a min and a max.', 'number', { max: 50 }),
  levenshtein: {
    ...entry('Nearly equals', 'The output is within the threshold (5) of edits from this.', 'text', null),
    threshold: 'optional',
    example: { value: 'Thank you for your order.', threshold: 3 },
  },
  'is-json': entry('Is JSON', 'The output is JSON, and meets the schema if there is one.', 'schema', SCHEMA),
  'contains-json': entry(
    'Contains JSON',
    'The output holds a JSON object, which meets the schema if there is one.',
    'schema',
    SCHEMA,
  ),
  'is-refusal': entry('Is a refusal', 'The model was blocked, or opens by declining.', 'none', undefined),
  cost: limit('Cost', 'The answer cost no more than the threshold, in US dollars.', 0.01),
  latency: limit('Latency', 'The answer took no more than the threshold, in milliseconds.', 5000),
  'llm-rubric': {
    ...entry(
      'Meets rubric',
      'A model grades the output. A threshold is the lowest score, to 1.',
      'text',
      null,
    ),
    threshold: 'optional',
    example: { value: 'Apologizes once and promises no date.', threshold: 0.8 },
  },
  'path-equals': entry('Field equals', 'Each value at the path equals this.', 'json', {
    path: '$.priority',
    equals: 'high',
  }),
  'path-range': entry('Field in range', 'Each value at the path is a number from min to max.', 'json', {
    path: '$.total',
    min: 1,
    max: 5000,
  }),
  'path-length': entry('Field length', 'Each list or text at the path is from min to max long.', 'json', {
    path: '$.summary_bullets',
    min: 5,
    max: 10,
  }),
  'path-some': entry(
    'Some item matches',
    'An item at the path meets one test: equals, contains, icontains, regex or has.',
    'json',
    { path: '$.findings', has: { severity: 'high' } },
  ),
  status: entry('Status', 'The envelope has this status.', 'status', 'validation_error'),
  grounded: entry('Grounded', 'The text at the path, or the whole output, is found in a variable.', 'json', {
    path: '$.claims[*].support',
    var: 'article_text',
  }),
} satisfies Record<string, AssertionEntry>;

export type AssertionType = keyof typeof ASSERTIONS;

const isAssertionType = (name: string): name is AssertionType => Object.hasOwn(ASSERTIONS, name);

/** Takes `not-contains` apart. Null for a type that Promptgate does not run. */
export function splitType(type: string): { base: AssertionType; negated: boolean } | null {
  const base = type.replace(/^not-/, '');
  return isAssertionType(base) ? { base, negated: base !== type } : null;
}
