import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exported, LANGFUSE_EXPORT } from '@/testing/langfuse-export';
import { listenApp } from '@/testing/listen-app';
import { runCli } from '@/testing/run-cli';
import { startApp } from '@/testing/start-app';

test('import-langfuse previews, and writes only with --apply', async () => {
  const app = await startApp();
  const { token, call } = await app.as('author');
  const settings = { PROMPTGATE_URL: (await listenApp(app)).url, PROMPTGATE_TOKEN: token };
  const file = join(app.folder, 'prompts.json');
  writeFileSync(file, JSON.stringify([...LANGFUSE_EXPORT, exported('blank', '')]));
  const run = (...flags) => runCli(['import-langfuse', file, ...flags], settings);

  const preview = await run();
  expect(preview.stdout).toContain('movie-critic/default: New\n  Version 3, labelled production.');
  expect(preview.stderr).toMatch(/--apply to open 3 drafts.*--skip-refused/s);
  expect(await run('--apply')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"blank": It is empty'),
  });
  expect((await call('GET', '/changes')).body.changes).toEqual([]);

  const { stdout } = await run('--apply', '--skip-refused', '--json');
  expect(JSON.parse(stdout).prompts.map(({ change }) => change)).toEqual([1, 2, null, 3]);
});
