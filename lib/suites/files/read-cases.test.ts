import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AppError } from '@/lib/errors/app-error';
import { readFile, workbook } from '@/testing/suite-files';
import { EXTENSIONS } from './formats';

const CASE = { vars: { city: 'Oslo' }, assert: [{ type: 'contains', value: 'Oslo' }] };
const LINE = JSON.stringify(CASE);

test.each([
  ['a.json', `[${LINE},${LINE}]`],
  ['a.JSON', `{"cases":[${LINE},${LINE}],"revision":1}`],
  ['a.json', `${LINE}\n${LINE}`],
  ['a.jsonl', `\ufeff${LINE}\r\n\r\n${LINE}\r\n`],
  ['a.yml', `tests:\n  - &first ${LINE}\n  - *first`],
])('reads %s: %j', async (name, content) => {
  expect((await readFile(name, content)).cases).toEqual([CASE, CASE]);
});

test('points out zeros that YAML drops, and a case that checks nothing', async () => {
  const { notes } = await readFile('a.yaml', `- ${LINE}\r- vars:\r    code: 007\r`);
  expect(notes).toEqual([
    expect.stringContaining('Line 3 has “007”'),
    expect.stringContaining('first is at Case 2'),
  ]);
});

test('copies defaultTest into each case', async () => {
  const defaultTest = { vars: { city: 'Rome', tone: 'dry' }, assert: [{ type: 'is-json' }] };
  const { cases, notes } = await readFile(
    'a.yaml',
    JSON.stringify({ prompts: [], defaultTest, tests: [CASE] }),
  );
  expect(cases).toEqual([
    { vars: { city: 'Oslo', tone: 'dry' }, assert: [{ type: 'is-json' }, ...CASE.assert] },
  ]);
  expect(notes[0]).toContain('not “prompts”');
});

test.each([
  ['a.yaml', 'defaultTest: {assert: [{type: python}]}\ntests: [{}, {}]', ['defaultTest, assert.0.type']],
  [
    'a.yaml',
    'defaultTest: {assert: [{type: is-json}]}\ntests: [{assert: [{type: x}]}]',
    ['Case 1, assert.0.type'],
  ],
  ['a.yaml', '- file://more.csv\n- vars: {a: .inf}\n- asert: []', ['Case 1', 'Case 2', 'Case 3, asert']],
  ['a.yaml', 'scenarios: []\ntests: [{}]', ['scenarios']],
  ['a.jsonl', `${LINE}\n\n{"vars":\n{"threshold":1}`, ['Line 3', 'Line 4, threshold']],
])('names the place of each fault in %s: %j', async (name, content, paths) => {
  await expect(readFile(name, content)).rejects.toMatchObject({ details: paths.map((path) => ({ path })) });
});

test.each([
  ['a.csv', 'city,__expected\n', 'holds no cases'],
  ['a.pdf', 'x', 'not a kind of file'],
  ['a.xlsx', 'city', 'not an Excel workbook'],
  ['a.xlsx', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old or encrypted'],
  ['a.csv', 'Cases\ncity,days\nOslo,2', 'could be a title'],
  ['a.csv', `__expected\n${'x\n'.repeat(51)}`, 'more than 50 cases'],
  ['a.csv', `__expected\n${'x\n'.repeat(500)}"`, 'more than 50 cases'],
  ['a.jsonl', '{}\n'.repeat(51), 'more than 50 cases'],
  ['a.yaml', `# Not parsed\ntests:\n${'  - {\n'.repeat(51)}`, 'more than 50 cases'],
  ['a.json', JSON.stringify(Array(51).fill({})), 'more than 50 cases'],
  ['a.yaml', `defaultTest: {vars: {a: ${'a'.repeat(1e6)}}}\ntests:\n${'- {}\n'.repeat(40)}`, 'over 32 MB'],
])('refuses %s %#', async (name, content, message) => {
  await expect(readFile(name, content)).rejects.toThrow(message);
});

test('any bytes give cases or a typed error', async () => {
  const words = [
    ...',;\t\n\r"{}[]:- ',
    '\n- ',
    '__expected',
    '__json',
    '__proto__',
    'vars',
    'assert',
    'tests',
  ];
  const more = ['defaultTest', 'null', 'regex:(', 'cost(', '{{a}}', '&a ', '*a', '!!set ', LINE];
  const text = fc
    .array(fc.constantFrom(...words, ...more), { size: 'medium' })
    .map((parts) => parts.join(''));
  const sound = workbook({
    A: [
      ['city', '__expected'],
      ['Oslo', 'x'],
    ],
  });
  const damaged = fc.tuple(fc.nat(sound.length - 1), fc.nat(255)).map(([at, byte]) => sound.with(at, byte));
  const content = fc.oneof({ arbitrary: text, weight: 6 }, fc.uint8Array(), fc.json(), damaged);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...EXTENSIONS), content, async (extension, bytes) => {
      const result = await readFile(`a${extension}`, bytes).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(AppError);
      else expect(result.cases.length).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 150 },
  );
});
