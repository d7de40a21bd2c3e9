import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { defineJob } from '@/lib/isolation/define-job';
import { makePdf } from '@/testing/documents';

const page = (number, text) => ['The Sample Post', '', '', ...text.split('\n'), '', '', `${number}`];
const PAGES = [
  page(
    1,
    'The council approved the plan that was put to it by\nMayor Sample.\nAn international firm will start in spring on the inter-',
  ),
  page(
    2,
    'national terminal, which should open in two years.\n\nNobody voted against it, though two members were\nabsent.',
  ),
];
const FILES = {
  download: makePdf(PAGES, { title: 'Plan approved' }),
  'chinese.pdf': makePdf([['1/2/26, 8:44 AM News', '', '', '市议会周二批准了新的公交', '线路。']], {
    title: 'draft.docx',
  }),
  'scan.pdf': makePdf([[]]),
  'one-scan.pdf': makePdf([PAGES[0], page(2, ''), PAGES[1]]),
  'many-scans.pdf': makePdf([PAGES[0], ...Array(12).fill([])]),
  'locked.pdf': makePdf(PAGES, { locked: true }),
  'cut.pdf': makePdf(PAGES).subarray(0, 200),
};
const CHANGED = fc
  .sample(fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1 }), { seed: 1, numRuns: 30 })
  .map((changes, i) => {
    const bytes = makePdf(PAGES);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return { name: `changed-${i}.pdf`, bytes };
  });

let results;
beforeAll(async () => {
  const files = [...Object.entries(FILES).map(([name, bytes]) => ({ name, bytes })), ...CHANGED];
  const answers = await defineJob('../testing/extract-each')(files, { source: 'The samples' });
  results = Object.fromEntries(files.map(({ name }, i) => [name, answers[i]]));
});

test('lines become paragraphs, across pages and without their headers', () => {
  expect(results.download).toEqual({
    title: 'Plan approved',
    text: [
      'The council approved the plan that was put to it by Mayor Sample.',
      'An international firm will start in spring on the international terminal, which should open in two years.',
      'Nobody voted against it, though two members were absent.',
    ].join('\n\n'),
  });
});

test('a CJK font with no map of its own is read, and a file name is no title', () => {
  expect(results['chinese.pdf']).toEqual({ text: '市议会周二批准了新的公交线路。', title: null });
});

test.each([
  ['one-scan.pdf', 'on page 2, so'],
  ['many-scans.pdf', 'on pages 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 and 2 more, so'],
])('%s gives its text, and names the pages that have none', (name, pages) => {
  expect(results[name]).toMatchObject({
    text: expect.stringContaining('The council approved'),
    warnings: [expect.stringContaining(pages)],
  });
});

test.each([
  ['scan.pdf', 'scanned or blank'],
  ['locked.pdf', 'is encrypted'],
  ['cut.pdf', 'is damaged'],
])('%s is refused with its cause', (name, cause) => {
  expect(results[name]).toEqual({ name: 'AppError', message: expect.stringContaining(cause) });
});

test('a PDF with any bytes changed gives text or a typed error', () => {
  expect(
    CHANGED.map(({ name }) => results[name]).filter(({ text, name }) => !text && name !== 'AppError'),
  ).toEqual([]);
});
