import { describe, expect, test } from 'vitest';
import { readFile, takes, workbook } from '@/testing/suite-files';

const ROWS = [
  ['text', 'code', '__expected'],
  ['Le café est très fermé, déjà', '007', 'icontains:café'],
  ['She said "no";\nthen left', '{"a": [1, 2]}', 'contains-all:"1,000",units'],
];
const CASES = [
  { vars: { text: ROWS[1][0], code: '007' }, assert: [{ type: 'icontains', value: 'café' }] },
  {
    vars: { text: ROWS[2][0], code: ROWS[2][1] },
    assert: [{ type: 'contains-all', value: ['1,000', 'units'] }],
  },
];

const cell = (text) => (/[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const csv = (rows, delimiter = ',') => rows.map((row) => `${row.map(cell).join(delimiter)}\n`).join('');
const CLEAN = csv(ROWS);
const INPUTS = takes({ text: {}, code: {} });

describe.each([
  ['a prompt', INPUTS],
  ['no prompt', null],
])('with %s, the cases of the clean file', (_, inputs) => {
  test.each([
    ['clean', CLEAN],
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', Buffer.from(`\ufeff${csv(ROWS, '\t')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['semicolons', csv(ROWS, ';')],
    ['a sep= line', `sep=;\n${csv(ROWS, ';')}`],
    ['a space after each comma', csv(ROWS, ', ')],
    ['tabs', csv(ROWS, '\t')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['blank rows', csv([[], ROWS[0], ['', '', ''], ROWS[1], [' '], ROWS[2], []])],
    ['a title', `Cases, as of May, by team, draft\n\n${csv(ROWS, ';')}`],
    ['loose headers', csv(ROWS.with(0, ['Text ', ' CODE', '__Expected 1']))],
    ['empty columns', csv(ROWS.map((row) => ['', ...row, '']))],
    ['a workbook', workbook({ Notes: [['Read me']], Cases: [['Title'], [], ...ROWS] })],
  ])('%s', async (_, content) => {
    expect((await readFile('a.csv', content, inputs)).cases).toEqual(CASES);
  });
});

test('says how it read the file', async () => {
  const file = 'My cases\nArticle Text;City;Remark;__expected\nx;Oslo;y;contians:{{City}}';
  const { format, notes, cases } = await readFile('a.csv', file, takes({ articleText: {}, tone: {} }));
  expect(format).toBe('Text separated by semicolons');
  expect(cases[0].vars).toEqual({ articleText: 'x', City: 'Oslo', remark: 'y' });
  expect(notes.join('\n')).toMatch(
    /row 2.*“My cases”\.\n.*“Article Text” .* articleText.*names no assertion type.*needs tone.*not take “remark”,/s,
  );
});

test('a column that only grounded reads keeps its spelling, and is not pointed out', async () => {
  const file = 'text\tSource\t__expected\na\tb\tgrounded:{"var":"Source"}';
  const { notes, cases } = await readFile('a.tsv', file, takes({ text: {} }));
  expect([cases[0].vars, notes]).toEqual([{ text: 'a', Source: 'b' }, []]);
});

test.each([
  ['Paris', { type: 'equals', value: 'Paris' }],
  ['Note: 007', { type: 'equals', value: 'Note: 007' }],
  ['equals:python', { type: 'equals', value: 'python' }],
  ['not-contains: a:b', { type: 'not-contains', value: 'a:b' }],
  ['contains:5" nail', { type: 'contains', value: '5" nail' }],
  ['is-json', { type: 'is-json' }],
  ['cost(0.01)', { type: 'cost', threshold: 0.01 }],
  ['levenshtein(2):abc', { type: 'levenshtein', value: 'abc', threshold: 2 }],
  ['grade:Is polite', { type: 'llm-rubric', value: 'Is polite' }],
  ['word-count:{"max":5}', { type: 'word-count', value: { max: 5 } }],
])('the expected cell %s', async (expected, assertion) => {
  expect((await readFile('a.tsv', `__expected\n${expected}`)).cases[0].assert).toEqual([assertion]);
});

test('reads the special columns', async () => {
  const file = '__description,__providerOutput,__metric,__metadata:tags[],__expected2\nOne,Hi,tone,"a, b",Hi';
  expect((await readFile('a.csv', file)).cases).toEqual([
    {
      description: 'One',
      providerOutput: 'Hi',
      vars: {},
      assert: [{ type: 'equals', value: 'Hi', metric: 'tone' }],
      metadata: { tags: ['a', 'b'] },
    },
  ]);
});

test.each([
  [{}, '007', '007'],
  [{}, "'=1", "'=1"],
  [{}, '', ''],
  [{ type: ['string', 'number'] }, '7', '7'],
  [{ type: 'integer' }, '007', 7],
  [{ type: 'integer' }, '', undefined],
  [{ anyOf: [{ type: 'number' }, { type: 'null' }] }, ' -1.5', -1.5],
  [{ type: 'boolean' }, 'TRUE', true],
  [{ enum: [1, 2] }, '2', 2],
  [{ type: 'array' }, '[1, "a"]', [1, 'a']],
])('under %j, the cell %j is %j', async (schema, typed, value) => {
  const { cases } = await readFile(
    'a.csv',
    csv([
      ['v', '__expected'],
      [typed, 'x'],
    ]),
    takes({ v: schema }),
  );
  expect(cases[0].vars.v).toEqual(value);
});

test.each([
  ['n,__expected\n\n1,similar(0.8):x', 'Row 3, column B (__expected)', 'does not run “similar”'],
  ['n,__expected\n1,fn:true', 'Row 2, column B (__expected)', 'does not run “javascript”'],
  ['n;__expected\n1;levenshtein(0,8):x', 'Row 2, column B (__expected)', 'Use a number'],
  ['n,__expected\n1.000,x', 'Row 2, column A (n)', 'a whole number'],
  ['n,__expected\n1,a, b', 'Row 2, column C', 'no header'],
  ['n,__expected\n\n1,"a\n2,b', 'Row 3', 'left open'],
  ['n,__expected\n1,"a\n2,"b"', 'Row 2', 'left open'],
  ['n,__expected\n1', 'Row 2', 'fewer cells'],
  ['n,N,__expected\n1,2,x', 'Row 1, column B', 'the same as column A'],
  ['n,Expected\n1,contains:a', 'Row 1, column B', 'head it __expected'],
  ['n,__threshold\n1,2', 'Row 1, column B', 'does not honour “__threshold”'],
  ['1,contains:a\n2,contains:b', 'Row 1', 'No header'],
  ['1,contains:a\nn,__expected\n2,b', 'Row 1', 'the header is below it'],
  ['n,__json\n1,"{""vars"":{""n"":2}}"', 'Row 2, column B (__json)', 'n is given both'],
])('refuses %j', async (file, path, message) => {
  await expect(readFile('a.csv', file, takes({ n: { type: 'integer' } }))).rejects.toMatchObject({
    details: [{ path, message: expect.stringContaining(message) }],
  });
});

describe('a workbook', () => {
  const sheet = (...cells) => [['v', '__expected'], ...cells.map((each) => [each, 'x'])];
  const values = async (file, inputs) =>
    (await readFile('a.xlsx', file, inputs)).cases.map(({ vars }) => vars.v);
  const price = { t: 'n', v: 1234.5, z: '#,##0.00' };

  test('gives what its cells show', async () => {
    const shown = [
      [{ t: 'n', v: 7, z: '000' }, '007'],
      [price, '1,234.50'],
      [{ t: 'n', v: 0.1 + 0.2 }, '0.3'],
      [{ t: 'n', v: 4915112345678 }, '4915112345678'],
      [{ t: 'n', v: 45293, z: 'dd.mm.yyyy'.replaceAll('.', '\\.') }, '02.01.2024'],
      [{ t: 'n', v: 45293, z: 'm/d/yy' }, '2024-01-02'],
      [{ t: 'n', v: 3, f: '1+2' }, '3'],
      [true, 'TRUE'],
      [null, 'TRUE'],
    ];
    const file = workbook({ A: sheet(...shown.map(([each]) => each)) }, (book) => {
      book.Sheets.A['!merges'] = [{ s: { r: 8, c: 0 }, e: { r: 9, c: 0 } }];
    });
    expect(await values(file, null)).toEqual(shown.map(([, text]) => text));
  });

  test('gives the number behind a format where a number is wanted', async () => {
    expect(await values(workbook({ A: sheet(price) }), takes({ v: { type: 'number' } }))).toEqual([1234.5]);
  });

  test('that is large is refused by its top rows, but never cut short at them', async () => {
    const long = 'x'.repeat(21_000);
    const tooMany = workbook({ A: sheet(long, ...Array(150).fill('a'), { t: 'e', v: 0x2a }) });
    await expect(readFile('a.xlsx', tooMany)).rejects.toThrow('more than 50 cases');
    const sparse = workbook({ A: [...sheet(long), ...Array(150).fill([]), ['last', 'x']] });
    expect(await values(sparse, null)).toEqual([long, 'last']);
  });

  test.each([
    [{ A: sheet({ t: 'e', v: 0x2a }) }, 'Row 2, column A: This cell shows the error #N/A'],
    [{ A: sheet({ t: 'n', f: '1+2' }) }, 'Row 2, column A: This formula has no stored value'],
    [{ A: sheet('a'), B: sheet('b') }, 'Several sheets could hold the cases: “A”, “B”'],
  ])('is refused %#', async (sheets, message) => {
    await expect(readFile('a.xlsx', workbook(sheets))).rejects.toThrow(message);
  });
});
