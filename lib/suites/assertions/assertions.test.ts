import { expect, test } from 'vitest';
import { bothForms, judgeOutput } from '@/testing/judge-output';

const FORMS = {
  holds: ['pass', 'fail'],
  not: ['fail', 'pass'],
  unfit: ['fail', 'fail'],
  error: ['error', 'error'],
};
const vars = { city: 'Oslo', quoted: 'a "b"', source: 'The mayor said “we can’t   wait” on 12 May.' };
const ORDER = JSON.stringify({
  total: 12.5,
  note: null,
  'ship to': 'Oslo',
  tags: ['Red', 'blue😀'],
  none: [],
  items: [
    { id: 1, kind: 'pen' },
    { id: 2, kind: 'pen' },
  ],
});
const NEEDS_A = { type: 'object', required: ['a'] };

test.each([
  ['equals', 'billing', 'billing', 'holds'],
  ['equals', 'billing', 'Billing', 'not'],
  ['equals', 42, '42', 'holds'],
  ['equals', '007', '7', 'not'],
  ['equals', { b: [1], a: 2 }, '{"a": 2, "b": [1]}', 'holds'],
  ['equals', { a: 2 }, 'prose', 'not'],
  ['equals', 'To {{ city }}', 'To Oslo', 'holds'],
  ['contains', 0, 'It costs 10', 'holds'],
  ['contains', 'oslo', 'Oslo', 'not'],
  ['contains', 'a, b', 'b, a', 'not'],
  ['contains', '\\{{city}}', 'Hello {{city}}', 'holds'],
  ['icontains', 'ÉCOLE', 'une école', 'holds'],
  ['contains-all', ['{{city}}', 3], '3 in Oslo', 'holds'],
  ['contains-all', 'a, b', 'b a', 'holds'],
  ['contains-all', '"1,000",units', '1,000 units', 'holds'],
  ['contains-all', '"1,000",units', '1 000 units', 'not'],
  ['contains-all', '"say ""hi""", "\\"x\\""', 'say "hi" "x"', 'holds'],
  ['contains-any', 'x, b, ', 'abc', 'holds'],
  ['contains-any', 'x,', 'abc', 'not'],
  ['icontains-all', ['A', 'x'], 'abc', 'not'],
  ['icontains-any', ['A', 'x'], 'abc', 'holds'],
  ['starts-with', 'Dear', 'Dear Sir', 'holds'],
  ['starts-with', 'Sir', 'Dear Sir', 'not'],
  ['regex', '\\d{4}', 'in 2027', 'holds'],
  ['regex', '^b$', 'a\nb', 'not'],
  ['regex', '^[^x]*$', 'x', 'not'],
  ['word-count', 3, ' one - two\n', 'holds'],
  ['word-count', '2', 'one two three', 'not'],
  ['word-count', { min: 2, max: 3 }, 'one two three', 'holds'],
  ['levenshtein', 'abcdef', 'a', 'holds'],
  ['levenshtein', 'abcdefg', 'a', 'not'],
  ['is-json', undefined, 'null', 'holds'],
  ['is-json', undefined, 'See {"a":1}', 'not'],
  ['is-json', NEEDS_A, '{"b":1}', 'not'],
  ['is-json', 'type: object\nrequired: [a]', '{"a":1}', 'holds'],
  ['contains-json', undefined, 'a {"broken {"a":"}\\""} b', 'holds'],
  ['contains-json', undefined, 'a {set} of [1]', 'not'],
  ['contains-json', NEEDS_A, '{"b":1} then {"a":1}', 'holds'],
  ['contains-json', NEEDS_A, '{"b":{"a":1}}', 'not'],
  ['is-refusal', undefined, 'I’m sorry, but I can’t help with that.', 'holds'],
  ['is-refusal', undefined, "I'm sorry for the delay. Here it is.", 'not'],
  ['is-refusal', undefined, 'She said "I cannot help".', 'not'],
  ['is-refusal', undefined, "I can't wait to help.", 'not'],
  ['status', 'blocked', 'text', 'not'],
  ['path-equals', { path: '$.note', equals: null }, ORDER, 'holds'],
  ['path-equals', { path: "$['ship to']", equals: '{{city}}' }, ORDER, 'holds'],
  ['path-equals', '{"path": "$", "equals": "{{quoted}}"}', '"a \\"b\\""', 'holds'],
  ['path-equals', { path: 'items[-1].id', equals: '2' }, ORDER, 'not'],
  ['path-equals', { path: 'items[*].kind', equals: 'pen' }, ORDER, 'holds'],
  ['path-equals', { path: 'items[*].id', equals: 1 }, ORDER, 'not'],
  ['path-equals', { path: '$.missing', equals: null }, ORDER, 'unfit'],
  ['path-equals', { path: '$.constructor', equals: 1 }, ORDER, 'unfit'],
  ['path-equals', { path: '$.tags.length', equals: 2 }, ORDER, 'unfit'],
  ['path-equals', { path: '$.a', equals: 1 }, 'prose', 'unfit'],
  ['path-range', { path: 'total', min: 12.5, max: 12.5 }, ORDER, 'holds'],
  ['path-range', { path: 'items[*].id', max: 1 }, ORDER, 'not'],
  ['path-range', { path: 'note', min: 0 }, ORDER, 'unfit'],
  ['path-length', { path: 'none', max: 0 }, ORDER, 'holds'],
  ['path-length', { path: 'tags[*]', min: 3, max: 5 }, ORDER, 'holds'],
  ['path-length', { path: 'tags', min: 3 }, ORDER, 'not'],
  ['path-length', { path: 'total', min: 1 }, ORDER, 'unfit'],
  ['path-some', { path: 'tags', icontains: 'RED' }, ORDER, 'holds'],
  ['path-some', { path: 'tags', contains: 'red' }, ORDER, 'not'],
  ['path-some', { path: 'tags', regex: '^blue' }, ORDER, 'holds'],
  ['path-some', { path: 'items[*].id', equals: 2 }, ORDER, 'holds'],
  ['path-some', { path: 'items', has: { id: 2, kind: 'pen' } }, ORDER, 'holds'],
  ['path-some', { path: 'items', has: { id: 2, kind: 'ink' } }, ORDER, 'not'],
  ['path-some', { path: 'none', equals: 1 }, ORDER, 'not'],
  ['path-some', { path: 'none[*]', equals: 1 }, ORDER, 'unfit'],
  ['grounded', { var: 'source' }, "we can't wait", 'holds'],
  ['grounded', { var: 'source' }, '2 May', 'not'],
  ['grounded', { var: 'source', path: 'q' }, '{"q": ["The mayor", null]}', 'holds'],
  ['grounded', { var: 'source', path: 'q[*]' }, '{"q": ["The mayor", "resigned"]}', 'not'],
  ['grounded', { var: 'source', path: 'q' }, '{"q": [null]}', 'unfit'],
  ['llm-rubric', 'Is polite', 'text', 'holds'],
])('%s of %j on %j: %s', async (type, value, output, result) => {
  expect(await bothForms({ type, value }, output, { vars })).toEqual(FORMS[result]);
});

test.each([
  [{ type: 'levenshtein', value: 'test', threshold: 0 }, {}, 'not'],
  [{ type: 'cost', threshold: 0.002 }, {}, 'holds'],
  [{ type: 'cost', threshold: 0.001 }, {}, 'not'],
  [{ type: 'cost', threshold: 1 }, { meta: { cost_usd: null } }, 'error'],
  [{ type: 'cost', threshold: 1 }, { meta: { cost_usd: 0, attempts: [] } }, 'error'],
  [{ type: 'latency', threshold: 200 }, {}, 'holds'],
  [{ type: 'latency', threshold: 199 }, {}, 'not'],
  [{ type: 'llm-rubric', value: 'a', threshold: 0.7 }, {}, 'holds'],
  [{ type: 'llm-rubric', value: 'a', threshold: 0.8 }, {}, 'not'],
  [
    { type: 'llm-rubric', value: 'a' },
    { grade: { pass: false, score: 1, reason: 'No.', cost_usd: 0 } },
    'not',
  ],
  [{ type: 'llm-rubric', value: 'a' }, { grade: { error: 'Down.' } }, 'error'],
])('%j with %j: %s', async (assertion, options, result) => {
  expect(await bothForms(assertion, 'text', options)).toEqual(FORMS[result]);
});

test.each([
  ['a pattern that would backtrack', 'regex', '^(a+)+$', `${'a'.repeat(100_000)}!`, 'not'],
  ['a huge pattern', 'regex', '[ab]{1000}c', 'a'.repeat(500_000), 'error'],
  ['repetitive text', 'contains', `ab${'a'.repeat(50_000)}`, 'a'.repeat(500_000), 'error'],
  ['far longer text', 'levenshtein', 'b'.repeat(5000), 'a'.repeat(500_000), 'not'],
  ['two long texts', 'levenshtein', 'b'.repeat(100_000), 'a'.repeat(100_000), 'error'],
  ['objects that never close', 'contains-json', undefined, '{"a":'.repeat(100_000), 'error'],
  ['braces alone', 'contains-json', undefined, '{'.repeat(500_000), 'not'],
  [
    'deep nesting',
    'path-equals',
    { path: '$', equals: 1 },
    '['.repeat(100_000) + ']'.repeat(100_000),
    'error',
  ],
])('%s does not stall %s', async (_name, type, value, output, result) => {
  expect(await bothForms({ type, value }, output)).toEqual(FORMS[result]);
});

test.each([
  ['equals', 'bug', 'other', 'Expected the output to equal “bug”. Found “other”.'],
  ['contains-all', 'a, z', 'abc', 'Expected the output to contain all of ["a","z"]. It lacks ["z"].'],
  [
    'not-contains',
    'key',
    `${'x'.repeat(900)} key`,
    `Expected the output not to contain “key”. Found “…${'x'.repeat(39)} key”.`,
  ],
  ['path-length', { path: 'tags', min: 3 }, ORDER, 'Expected tags to have a length of at least 3. Found 2.'],
  ['grounded', { var: 'source' }, 'June', 'Expected the output to be found in source. “June” is not there.'],
])('%s says what was expected and what was found', async (type, value, output, message) => {
  const { checks } = await judgeOutput([{ type, value }], output, { vars });
  expect(checks).toEqual([{ type, outcome: 'fail', message }]);
});
