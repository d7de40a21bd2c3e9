import { expect, test } from 'vitest';
import { problemsUnder } from './problems';

test('the problems of assertion 1 do not include those of assertion 10', () => {
  const problems = ['assert.1.value', 'assert.10.value'].map((path) => ({ path, message: path }));
  expect(problemsUnder('assert.1', problems)).toEqual([{ path: 'value', message: 'assert.1.value' }]);
});
