import { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import type { JsonObject } from '@/lib/contracts/json-schema';
import { type Assertion, compileAssertion } from './assertions/compile-assertion';

/** promptfoo's shape, which is why one key is in camel case. */
export interface TestCase {
  description?: string;
  vars: JsonObject;
  assert: Assertion[];
  /** A recorded output, as text or JSON, which is judged in place of a model's. */
  providerOutput?: unknown;
  metadata?: JsonObject;
}

const MAX_ASSERTIONS = 100;

const ALL_MUST_PASS = 'every assertion must pass';
const NO_CODE = 'no code is run, and a path- assertion reaches a part of the output';
const ONE_MODEL = 'a test run chooses the model';

/** promptfoo's keys that would change a verdict. To ignore one would be to run a different test. */
const NOT_HONOURED = new Map([
  ['threshold', ALL_MUST_PASS],
  ['weight', ALL_MUST_PASS],
  ['assertScoringFunction', ALL_MUST_PASS],
  ['transform', NO_CODE],
  ['contextTransform', NO_CODE],
  ['provider', ONE_MODEL],
  ['providers', ONE_MODEL],
  ['prompts', 'a suite belongs to one prompt'],
  ['options', 'a case runs exactly as a request would'],
  ['config', 'an assertion takes only a value and a threshold'],
  ['rubricPrompt', 'the grading prompt is built in'],
  ['normalizeUnicode', 'text is compared as it stands'],
]);

/** Like `z.strictObject`, but says why a key that promptfoo knows is refused. */
function promptfooObject<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.looseObject(shape).superRefine((given, context) => {
    for (const key of Object.keys(given).filter((name) => !Object.hasOwn(shape, name))) {
      const why = NOT_HONOURED.get(key);
      const message = why
        ? `Promptgate does not honour ${key}: ${why}. Remove it.`
        : 'This field is not known. Remove it or check its spelling.';
      context.addIssue({ code: 'custom', path: [key], message });
    }
  });
}

const THRESHOLD = 'Use a number, 0 or more.';

const assertionSchema = promptfooObject({
  type: z.string().describe('An assertion type, or its `not-` form.'),
  value: z.unknown().optional(),
  threshold: z.number(THRESHOLD).min(0, THRESHOLD).optional(),
  metric: z.string().max(200).optional().describe('Kept, with no effect on the verdict.'),
});

export const testCaseSchema: z.ZodType<TestCase, Partial<TestCase>> = promptfooObject({
  description: z.string().max(1000).optional(),
  vars: jsonObjectSchema.default(() => ({})),
  assert: z
    .array(assertionSchema)
    .max(MAX_ASSERTIONS, `Use at most ${MAX_ASSERTIONS} assertions in one case.`)
    .default(() => []),
  providerOutput: z
    .unknown()
    .refine((output) => output !== null, 'Give the recorded output as text or JSON, or leave it out.')
    .optional()
    .describe("A recorded output, as text or JSON, which is judged in place of a model's."),
  metadata: jsonObjectSchema.optional().describe('Kept, with no effect on the verdict.'),
}).superRefine(({ vars, assert }, context) => {
  for (const [name, value] of Object.entries(vars)) {
    if (typeof value !== 'string' || !value.startsWith('file://')) continue;
    const message = 'A file:// variable is not loaded. Put its content here.';
    context.addIssue({ code: 'custom', path: ['vars', name], message });
  }
  for (const [index, assertion] of assert.slice(0, MAX_ASSERTIONS).entries()) {
    const compiled = compileAssertion(assertion, vars);
    for (const { path, message } of 'faults' in compiled ? compiled.faults : []) {
      context.addIssue({ code: 'custom', path: ['assert', index, ...path], message });
    }
  }
});
