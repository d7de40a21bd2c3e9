import { expect, test } from 'vitest';
import { startApp } from '@/testing/start-app';
import { loadBuiltIns } from './load-built-ins';
import { readPromptFolder } from './prompt-files/read-folder';

test('a built-in release has no invented reviewer or test run', async () => {
  const { call } = await startApp();
  const [version] = (await call('GET', '/prompts/summarizer/article')).body.versions;
  expect(version.last_tested).toBeNull();
  expect(version.releases).toMatchObject(Array(3).fill({ kind: 'built-in', grounds: null }));
});

test("an upgrade's newer built-in arrives once, as a draft, and leaves the team's suite alone", async () => {
  const { call, services } = await startApp();
  await call('PUT', '/suites/summarizer/article', { cases: [] });
  const [shipped] = readPromptFolder('prompts');
  const newer = { ...shipped, draft: { ...shipped.draft, version: '1.1.0', system: 'Better.' } };
  for (const file of [newer, newer, shipped]) await loadBuiltIns(services.db, [file]);

  expect((await call('GET', '/changes')).body.changes).toMatchObject([
    { version: '1.1.0', status: 'open', author: { name: 'Promptgate' } },
  ]);
  expect((await call('GET', '/resolve/summarizer/dev/article/latest')).body.version).toBe('1.0.0');
  expect((await call('GET', '/suites/summarizer/article')).body.cases).toEqual([]);
});
