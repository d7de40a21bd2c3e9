import { expect, test } from 'vitest';
import { testCaseSchema } from '@/lib/suites/test-case';
import { startGate } from '@/testing/gate';
import { DRAFT } from '@/testing/samples';
import { promptOf, suggestAssertions } from './suggest-case';

test.each([
  ['ok', { text: 'billing\n' }, ['icontains']],
  ['ok', { text: 'Walk around {{Oslo}}.' }, ['not-is-refusal', 'word-count']],
  [
    'ok',
    { why: 'It is near.', mode: 'walk', stops: ['a'], none: [], 'a b': 1 },
    ['path-equals', 'path-length'],
  ],
  ['ok', { title: null }, ['status']],
  ['validation_error', null, ['status']],
  ['timeout', null, ['status']],
])('suggests assertions that can be saved for %s %j', (status, result, types) => {
  const assert = suggestAssertions({ status, result });
  expect(assert.map(({ type }) => type)).toEqual(types);
  expect(testCaseSchema.safeParse({ assert }).error).toBeUndefined();
});

test("finds the prompt in the playground's envelopes, of a draft and of a release", async () => {
  const { author, draft, pass } = await startGate();
  const { agent, variant } = DRAFT;
  const promptAt = async (path, input) =>
    promptOf((await author.call('POST', path, { input })).body.envelope.meta.ref);
  const id = await draft();
  expect(await promptAt(`/changes/${id}/playground`, { city: 'Oslo' })).toEqual({ agent, variant });
  await pass(id);
  expect(await promptAt('/playground/travel/dev/tips/1.0.0', {})).toEqual({ agent, variant });
});
