import { expect, test } from 'vitest';
import { variablesUsedBy } from './variables-used';

test.each([
  ['contains-all', ['{{a}}', 1, '{{\tb }}'], ['a', 'b']],
  ['contains', String.raw`\{{a}} \\{{b}}`, ['b']],
  ['path-equals', '{"path": "$", "equals": "{{a}}"}', ['a']],
  ['grounded', { var: 'a' }, ['a']],
  ['not-grounded', '{"var": "a"}', ['a']],
  ['equals', { var: 'a' }, []],
  ['is-json', undefined, []],
])('%s of %j uses %j', (type, value, names) => {
  expect(variablesUsedBy([{ type, value }])).toEqual(names);
});
