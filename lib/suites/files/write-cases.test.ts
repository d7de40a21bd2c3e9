import { read } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFile, takes } from '@/testing/suite-files';
import { testCaseSchema } from '../test-case';
import { EXPORT_FORMATS } from './formats';
import { writeCases } from './write-cases';

const PIECES = [
  ...'=+-@\'";, \t\n\r\0\\a😀é<',
  '\ud800',
  '007',
  '_x000D_',
  '&amp;',
  'true',
  '{}',
  '__expected',
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 });
const value = fc.oneof(text, text, fc.integer(), fc.boolean(), fc.jsonValue({ maxDepth: 2 }));
const name = fc.oneof(fc.constantFrom('text', 'count', 'flag', 'Text', '__proto__', '__json', '7'), text);
const record = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });
const types = (...names) => fc.constantFrom(...names);

const assertion = fc.oneof(
  record({ type: types('equals', 'not-contains'), value }, { metric: text }),
  record({ type: types('contains-any'), value: fc.oneof(text, fc.array(text)) }, {}),
  record({ type: types('levenshtein', 'llm-rubric'), value: text }, { threshold: types(0, 1e-7, 0.8) }),
  types({ type: 'is-json' }, { type: 'is-json', value: null }, { type: 'word-count', value: '5' }),
  record({ type: types('path-equals'), value: fc.record({ path: types('$.a'), equals: value }) }, {}),
);
const testCase = record(
  { vars: fc.dictionary(name, value, { maxKeys: 4 }), assert: fc.array(assertion, { maxLength: 3 }) },
  { description: text, providerOutput: value, metadata: fc.dictionary(text, value, { maxKeys: 2 }) },
)
  .map((each) => testCaseSchema.safeParse(JSON.parse(JSON.stringify(each))).data)
  .filter(Boolean);
const inputs = types(
  null,
  takes({ text: {}, count: { type: 'integer' }, flag: { type: 'boolean' } }, ['text']),
);

test.each(EXPORT_FORMATS)('%s imports back unchanged, and holds no formula', async (format) => {
  await fc.assert(
    fc.asyncProperty(fc.array(testCase, { minLength: 1 }), inputs, async (cases, inputs) => {
      const bytes = await writeCases({ format, cases, inputs });
      expect((await readFile(`a.${format}`, bytes, inputs)).cases).toEqual(cases);
      if (format === 'csv') {
        for (const cell of parse(bytes, { bom: true }).flat())
          expect(cell).not.toMatch(/(^|[;\t\n])\s*[=+\-@]/);
      }
      if (format === 'xlsx') {
        for (const cell of Object.values(read(bytes).Sheets.Cases)) expect(cell.f).toBeUndefined();
      }
    }),
    { seed: 1, numRuns: 15 },
  );
});

test('an ordinary case is an ordinary row', async () => {
  const assert = [
    { type: 'contains-all', value: ['1,000', 'units'] },
    { type: 'cost', threshold: 0.01 },
  ];
  const cases = [{ description: 'Sum', vars: { text: '=1+1', count: 2, note: '' }, assert }];
  const bytes = await writeCases({ format: 'csv', cases, inputs: takes({ count: { type: 'integer' } }) });
  expect(parse(bytes, { bom: true })).toEqual([
    ['__description', 'text', 'count', 'note', '__expected1', '__expected2', '__json'],
    ['Sum', "'=1+1", '2', '', 'contains-all:"1,000",units', 'cost(0.01)', '{"vars":{"note":""}}'],
  ]);
});

test('text that is too long for a cell of a workbook comes back whole', async () => {
  const cases = [{ vars: { text: 'a 😀 '.repeat(20_000) }, assert: [] }];
  const bytes = await writeCases({ format: 'xlsx', cases, inputs: null });
  expect((await readFile('a.xlsx', bytes)).cases).toEqual(cases);
});
