import fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { AppError } from '@/lib/errors/app-error';
import { makeDocx } from '@/testing/documents';
import extract from './extract.job';

// The job is called in this process, for speed. The route's tests start a real one.
const read = (name, content) => extract({ file: { name, bytes: Buffer.from(content) }, decoding: {} });

const FIRST =
  'The council approved the café’s new terrace on Tuesday, after a debate that ran past midnight.';
const SECOND = 'Work begins in the spring, and the street stays open to buses while it lasts.';
const BODY = `${FIRST}\n\n${SECOND}`;
const PAGE = `<!-- saved --><!DOCTYPE html><title>Terrace approved | The Sample Post</title>
<script>document.write('Written by a script')</script>
<nav><a href="/">Home</a> <a href="/sport">Sport</a></nav>
<article><h1>Terrace approved</h1><p>${FIRST.replace(' on ', '\n  <b>on</b> ')}<p>${SECOND}</article>
<aside>Most read</aside><footer>All rights reserved</footer>`;

test.each(['utf-8', 'utf-16be', 'windows-1252'])(
  '%s gives one text, whatever the line ends',
  async (code) => {
    for (const end of ['\n', '\r\n', '\r']) {
      const saved = (text) => iconv.encode(text.replaceAll('\n', end), code);
      expect(await read('a.txt', saved(BODY))).toEqual({ text: BODY, title: null });
      expect(await read('a', saved(PAGE))).toEqual({ text: BODY, title: 'Terrace approved' });
      expect(await read('a', saved(`---\ntitle: 1984\n---\n${BODY}`))).toEqual({ text: BODY, title: '1984' });
    }
  },
);

test('a page is read in the encoding that it declares', async () => {
  const page = iconv.encode('<meta charset="windows-1251"><p>Городской совет</p>', 'windows-1251');
  expect((await read('a.htm', page)).text).toBe('Городской совет');
});

test("a terminal's colour codes are dropped whole", async () => {
  expect((await read('a.txt', '\x1b[32mPassed\x1b[0m')).text).toBe('Passed');
});

test('Markdown becomes readable text', async () => {
  const markdown = `# R&D *news*\n\nSee [the plan](https://example.com)\nand \`a < b\`. ![](x.png)\n\n中文\n换行
\n- one\n- two\n\n1. first\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n\`\`\`\nx\ny\n\`\`\`\n<script>no</script>`;
  expect(await read('a.MD', markdown)).toEqual({
    title: 'R&D news',
    text: 'R&D news\n\nSee the plan and a < b.\n\n中文换行\n\n- one\n- two\n\n1. first\n\n| a | b |\n| 1 | 2 |\n\nx\ny',
  });
});

test('a numbered list keeps its first number', async () => {
  const text = '1984. It was a cold year.\n\nThen:\n\n3. third\n4. fourth';
  expect((await read('a.md', text)).text).toBe(text);
  expect((await read('a.html', `<p>${FIRST}</p><ol start="3"><li>${SECOND}</ol>`)).text).toContain(
    `3. ${SECOND}`,
  );
});

test('a DOCX is told by its content', async () => {
  const docx = makeDocx([FIRST, '', SECOND], 'Tea &amp; cake');
  expect(await read('a.txt', docx)).toEqual({ text: BODY, title: 'Tea & cake' });
});

const office = (part) => Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from(part, 'utf16le')]);

test.each([
  ['text.pdf', 'Only words', 'not really a .pdf'],
  ['locked.docx', office('EncryptedPackage'), 'is encrypted'],
  ['cut.docx', makeDocx([FIRST]).subarray(0, 200), 'is damaged'],
  ['broken.docx', zipSync({ 'word/document.xml': Buffer.from('<w:') }), 'is damaged'],
  ['blank.docx', makeDocx(['']), 'holds no text'],
  ['sheet.xlsx', zipSync({ 'xl/workbook.xml': Buffer.from('') }), 'not a Word document'],
  ['old.doc', office('WordDocument'), 'old Office format'],
  ['rich.doc', '{\\rtf1 Words}', 'RTF'],
  ['photo.pdf', Buffer.from('ffd8ffe0', 'hex'), 'is an image'],
  ['app.html', '<div id="root"></div><script>draw()</script>', 'holds no article'],
  ['deep.md', `${'> '.repeat(20_000)}a`, 'nested too deeply'],
  ['empty.txt', '', 'is empty'],
  ['book.txt', 'word '.repeat(100_001), 'more than 500,000 characters'],
])('%s is refused with its cause', async (name, content, cause) => {
  await expect(read(name, content)).rejects.toMatchObject({
    name: 'AppError',
    message: expect.stringContaining(cause),
  });
});

test('a file with any bytes changed gives text or a typed error', async () => {
  const files = [makeDocx([SECOND]), Buffer.from(PAGE), Buffer.from('---\ntitle: a\n---\n# b')];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(fc.constantFrom(...files), edits, async (file, changes) => {
    const bytes = Buffer.from(file);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return read('a', bytes).then(
      ({ text }) => text !== '',
      (error) => error instanceof AppError,
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
