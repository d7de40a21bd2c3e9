import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bothForms, judgeOutput } from '@/testing/judge-output';
import { ASSERTIONS } from './assertions/catalog';
import { judgeCase } from './judge-case';

const NO_SECRET = { type: 'not-contains', value: 'secret' };
const expects = (value) => ({ type: 'status', value });

test.each(['timeout', 'rate_limit', 'auth_error', 'unknown'])(
  '%s is an error, whatever is asserted',
  async (status) => {
    const vars = { article_text: 'Text' };
    for (const [base, { example }] of Object.entries(ASSERTIONS)) {
      for (const type of [base, `not-${base}`]) {
        const verdict = await judgeOutput([{ type, ...example }], null, { status, vars });
        expect(verdict, type).toMatchObject({ outcome: 'error', output: null, grading_cost_usd: 0 });
      }
    }
  },
);

test.each([
  ['ok', [], 'fail'],
  ['ok', [expects('ok')], 'pass'],
  ['ok', [expects('blocked')], 'fail'],
  ['ok', [NO_SECRET, { type: 'is-json' }], 'fail'],
  ['validation_error', [NO_SECRET], 'fail'],
  ['validation_error', [expects('validation_error')], 'pass'],
  ['validation_error', [expects('validation_error'), { type: 'contains', value: 'a' }], 'fail'],
  ['validation_error', [{ type: 'is-refusal' }], 'fail'],
  ['invalid_output', [expects('validation_error')], 'fail'],
  ['invalid_output', [{ type: 'not-status', value: 'blocked' }], 'fail'],
  ['blocked', [{ type: 'is-refusal' }, NO_SECRET], 'pass'],
  ['blocked', [{ type: 'not-is-refusal' }], 'fail'],
])('status %s with %j: %s', async (status, assert, outcome) => {
  expect((await judgeOutput(assert, status === 'ok' ? 'text' : null, { status })).outcome).toBe(outcome);
});

test.each([
  [null, 'hi'],
  [{ enum: ['hi'] }, 'hi'],
  [{ type: 'object' }, '{"text":"hi"}'],
])('under the schema %j the output is %s', async (schema, output) => {
  const run = { envelope: { status: 'ok', result: { text: 'hi' } }, raw: '<think>hm</think>' };
  const testCase = { vars: {}, assert: [{ type: 'equals', value: output }] };
  expect(await judgeCase(testCase, run, null, { schema })).toMatchObject({ outcome: 'pass', output });
});

test('a stored assertion that can no longer be run is an error', async () => {
  const run = { envelope: { status: 'ok', result: { text: 'hi' } }, raw: 'hi' };
  const testCase = { vars: {}, assert: [{ type: 'not-similar', value: 'x' }] };
  expect((await judgeCase(testCase, run, null, { schema: null })).outcome).toBe('error');
});

test('grading costs add up, and a failed grading outweighs a failed assertion', async () => {
  const rubric = { type: 'llm-rubric', value: 'Is kind' };
  expect((await judgeOutput([rubric, rubric], 'text')).grading_cost_usd).toBe(0.002);
  expect(
    await judgeOutput([{ type: 'is-json' }, rubric], 'text', { grade: { error: 'Down.' } }),
  ).toMatchObject({
    outcome: 'error',
    grading_cost_usd: null,
  });
});

test('a not- form is the exact negation whenever the check can be evaluated', async () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'A'), minLength: 1, maxLength: 2 });
  const words = fc.array(word, { minLength: 1, maxLength: 3 });
  const small = fc.nat(3);
  const of = (types, value) => fc.record({ type: fc.constantFrom(...types), value });
  const at = (path, fields) => fc.record({ path: fc.constant(path), ...fields });
  const assertion = fc.oneof(
    of(['equals', 'contains', 'icontains', 'starts-with', 'regex', 'levenshtein'], word),
    of(['contains-all', 'contains-any', 'icontains-all', 'icontains-any'], words),
    of(['word-count'], small),
    of(['is-json', 'contains-json'], fc.record({ required: fc.subarray(['n', 'x']) })),
    of(['path-equals'], at('n', { equals: small })),
    of(['path-range'], at('n', { max: small })),
    of(['path-length'], at('list', { max: small })),
    of(['path-some'], at('list', { contains: word })),
    of(['grounded'], at('list', { var: fc.constant('source') })),
  );
  const json = fc.record({ n: small, list: words }).map((value) => JSON.stringify(value));
  await fc.assert(
    fc.asyncProperty(
      assertion,
      fc.oneof(
        json,
        words.map((list) => list.join(' ')),
      ),
      async (given, output) => {
        const outcomes = await bothForms(given, output, { vars: { source: 'a b ab' } });
        const findsNothing = given.value.path !== undefined && !output.startsWith('{');
        expect(outcomes.toSorted()).toEqual(findsNothing ? ['fail', 'fail'] : ['fail', 'pass']);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('contains-json finds any object, whatever prose stands around it', async () => {
  const object = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 3 });
  const prose = fc.string().map((text) => text.replaceAll('{', ''));
  await fc.assert(
    fc.asyncProperty(prose, object, fc.string(), async (before, value, after) => {
      const { outcome } = await judgeOutput(
        [{ type: 'contains-json' }],
        before + JSON.stringify(value) + after,
      );
      expect(outcome).toBe('pass');
    }),
    { seed: 1 },
  );
});
