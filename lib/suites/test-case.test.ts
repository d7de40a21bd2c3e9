import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '@/lib/errors/parse';
import { ASSERTIONS } from './assertions/catalog';
import { testCaseSchema } from './test-case';

function problemsOf(testCase) {
  try {
    parse(testCaseSchema, testCase);
    return [];
  } catch (error) {
    return error.details;
  }
}

test('vars and assert default to empty', () => {
  expect(parse(testCaseSchema, {})).toEqual({ vars: {}, assert: [] });
});

test('values, their key order and harmless keys are kept as typed', () => {
  const typed =
    '{"description":" d ","vars":{"z":"007","__proto__":1,"a":[0]},"assert":[{"type":"contains-any","value":"b, {{z}}","metric":"m"},' +
    '{"type":"path-range","value":{"max":2,"path":"a"}}],"providerOutput":{"z":1,"a":2},"metadata":{"k":1}}';
  expect(JSON.stringify(parse(testCaseSchema, JSON.parse(typed)))).toBe(typed);
});

test.each(Object.entries(ASSERTIONS))(
  "the catalog's example of %s is accepted in both forms",
  (type, entry) => {
    const assert = [type, `not-${type}`].map((form) => ({ type: form, ...entry.example }));
    expect(problemsOf({ vars: { article_text: 'Text' }, assert })).toEqual([]);
  },
);

test.each([
  ['javascript', 'output.length', 'type', 'runs no code'],
  ['not-python', 'x', 'type', 'runs no code'],
  ['similar', 'x', 'type', 'does not run'],
  ['not-not-equals', 'x', 'type', 'does not run'],
  ['constructor', 'x', 'type', 'does not run'],
  ['equals', 'file://expected.json', 'value', 'file://'],
  ['contains-any', ['a', 'file://b.txt'], 'value', 'file://'],
  ['is-json', 'file://schema.json', 'value', 'file://'],
  ['contains', undefined, 'value', 'needs a value'],
  ['contains', '', 'value', 'checks nothing'],
  ['contains', '{{blank}}', 'value', 'checks nothing'],
  ['contains', '{{nobody}}', 'value', 'no variable nobody'],
  ['contains', '{{city | upper}}', 'value', 'is not a variable'],
  ['not-contains', '{% if city %}a{% endif %}', 'value', 'is not run'],
  ['contains', '{{long}}{{long}}{{long}}', 'value', 'within 200,000'],
  ['contains', ['a'], 'value', 'Use text'],
  ['not-equals', '', 'value', 'empty'],
  ['contains-all', [], 'value', 'checks nothing'],
  ['contains-all', ' , ', 'value', 'checks nothing'],
  ['contains-any', ['a', ''], 'value.1', 'checks nothing'],
  ['contains-any', '"a, b', 'value', 'quotation mark'],
  ['regex', '(', 'value', 'The pattern'],
  ['regex', 'a(?=b)', 'value', 'lookahead'],
  ['regex', '(a)\\1', 'value', 'backreference'],
  ['regex', '.*', 'value', 'checks nothing'],
  ['regex', '^(yes|)', 'value', 'checks nothing'],
  ['word-count', {}, 'value', 'checks nothing'],
  ['word-count', { min: 0 }, 'value', 'checks nothing'],
  ['word-count', { min: 3, max: 2 }, 'value', 'above the max'],
  ['word-count', 'many', 'value', 'Use a number'],
  ['is-json', { type: 'thing' }, 'value', 'type'],
  ['is-json', '&a {properties: {b: *a}}', 'value', 'JSON Schema'],
  ['contains-json', 7, 'value', 'JSON Schema'],
  ['is-refusal', 'yes', 'value', 'takes no value'],
  ['cost', undefined, 'threshold', 'needs a threshold'],
  ['llm-rubric', ' ', 'value', 'good output'],
  ['path-equals', 'a', 'value', 'such as'],
  ['path-equals', { path: 'a' }, 'value.equals', 'Give the value'],
  ['path-equals', { path: '$..a', equals: 1 }, 'value.path', 'Use a path'],
  ['path-equals', { path: '$.a[?(@.b)]', equals: 1 }, 'value.path', 'Filters'],
  ['path-range', { path: 'a' }, 'value', 'checks nothing'],
  ['path-range', { path: 'a', min: 1, maximum: 2 }, 'value.maximum', 'takes no maximum'],
  ['path-length', { path: 'a', min: 0 }, 'value', 'checks nothing'],
  ['path-some', { path: 'a' }, 'value', 'exactly one'],
  ['path-some', { path: 'a', equals: 1, contains: 'b' }, 'value', 'exactly one'],
  ['path-some', { path: 'a', has: {} }, 'value.has', 'checks nothing'],
  ['status', 'timeout', 'value', 'always an error'],
  ['not-status', 'ok', 'value', 'never pass'],
  ['grounded', { var: 'nobody' }, 'value.var', 'no variable'],
])('%s of %j is refused at %s', (type, value, key, why) => {
  const vars = { city: 'Oslo', blank: '', long: 'x'.repeat(90_000) };
  const problems = problemsOf({ vars, assert: [{ type: 'is-json' }, { type, value }] });
  expect(problems).toEqual([{ path: `assert.1.${key}`, message: expect.stringContaining(why) }]);
  expect(problems[0].message).toContain(type);
});

test.each([
  [{ threshold: 0.5 }, 'threshold', 'does not honour threshold'],
  [{ options: { transform: 'output.a' } }, 'options', 'does not honour options'],
  [{ asserts: [] }, 'asserts', 'not known'],
  [{ providerOutput: null }, 'providerOutput', 'leave it out'],
  [{ vars: { text: 'file://a.txt' } }, 'vars.text', 'file://'],
  [{ assert: [{ type: 'is-json', weight: 0 }] }, 'assert.0.weight', 'does not honour weight'],
  [{ assert: [{ type: 'is-json', transform: 'a' }] }, 'assert.0.transform', 'does not honour transform'],
  [{ assert: [{ type: 'is-json', threshold: 1 }] }, 'assert.0.threshold', 'takes no threshold'],
  [{ assert: [{ type: 'llm-rubric', value: 'a', threshold: 80 }] }, 'assert.0.threshold', 'from 0 to 1'],
])('%j is refused', (testCase, path, why) => {
  expect(problemsOf(testCase)).toEqual([{ path, message: expect.stringContaining(why) }]);
});

test('whatever JSON arrives, it is accepted or refused, and never throws', () => {
  const json = fc.jsonValue({ maxDepth: 2 });
  const field = fc.oneof(json, fc.constantFrom('a', '$.a[*]', '{{a}}'));
  const fields = fc.dictionary(fc.constantFrom('path', 'equals', 'min', 'max', 'regex', 'has', 'var'), field);
  const assertion = fc.record({
    type: fc.constantFrom(...Object.keys(ASSERTIONS)),
    value: fc.oneof(field, fields),
  });
  const testCase = fc.record({
    vars: fc.oneof(json, fc.record({ a: json })),
    assert: fc.oneof(json, fc.array(assertion, { maxLength: 3 })),
  });
  fc.assert(
    fc.property(testCase, (given) => {
      expect(() => testCaseSchema.safeParse(given)).not.toThrow();
    }),
    { seed: 1, numRuns: 400 },
  );
});
