import { expect, test } from 'vitest';
import { makeDocx } from '@/testing/documents';
import { startApp } from '@/testing/start-app';

test("a visitor gets a file's article or the cause of a refusal, and neither is logged", async () => {
  const { anonymous, logs } = await startApp();
  const send = (query, body) =>
    anonymous('POST', `/documents/extract?filename=${query}`, undefined, { body });

  const docx = await send('private.docx', makeDocx(['A private matter.'], 'Minutes'));
  expect(docx.body).toEqual({ text: 'A private matter.', title: 'Minutes' });

  const russian = Buffer.from('f1eee2e5f2', 'hex');
  expect(await send('private.txt', russian)).toMatchObject({
    status: 400,
    body: { code: 'validation_error' },
  });
  expect((await send('a.txt&encoding=windows-1251', russian)).body).toEqual({ text: 'совет', title: null });

  const overTheSummarizersLimit = 'word '.repeat(10_000).trim();
  expect((await send('a.txt', overTheSummarizersLimit)).body.text).toBe(overTheSummarizersLimit);
  expect((await send('a.pdf', Buffer.alloc(21 * 1024 * 1024))).status).toBe(413);
  expect(JSON.stringify(logs)).not.toContain('private');
});
