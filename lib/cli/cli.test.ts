import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROVIDER_SECRET } from '@/testing/mock-provider';
import { runCli } from '@/testing/run-cli';
import { ARTICLE, SUMMARY } from '@/testing/samples';
import { startApp } from '@/testing/start-app';
import { temporaryFolder } from '@/testing/temporary-folder';

describe('summarize', () => {
  test('gives the same JSON for standard input and for a file saved by Notepad', async () => {
    const settings = { PROMPTGATE_DATA: temporaryFolder() };
    const file = join(temporaryFolder(), 'article.txt');
    writeFileSync(file, `\uFEFF${ARTICLE.replaceAll('\n', '\r\n')}`, 'utf16le');
    // Together on an empty data folder, so that they also race to set it up.
    const [piped, named] = await Promise.all([
      runCli(['summarize'], settings, ARTICLE),
      runCli(['summarize', file, '--engine', 'offline'], settings),
    ]);

    expect([piped.code, piped.stderr, named.code, named.stderr]).toEqual([0, '', 0, '']);
    expect(JSON.parse(named.stdout).result).toEqual(JSON.parse(piped.stdout).result);
  });

  test.each([
    ['ok', 0, { json: SUMMARY }],
    ['unknown', 1, { error: 404 }],
    ['blocked', 3, { text: '', stop: 'refused' }],
    ['timeout', 4, { fault: 'hang' }, '300'],
    ['rate_limit', 5, { error: 429, retryAfter: 600 }],
    ['invalid_output', 6, { text: 'no' }],
    ['auth_error', 7, { error: 401 }],
  ])('%s exits with %i', async (status, code, reply, timeout = '20000') => {
    const { mock, environ } = await startApp({ model: true });
    mock.reply(reply);
    const run = await runCli(['summarize'], { ...environ, PROMPTGATE_TIMEOUT_MS: timeout }, ARTICLE);

    expect([JSON.parse(run.stdout).status, run.code]).toEqual([status, code]);
    expect(run.stderr).toMatch(code === 0 ? /^$/ : new RegExp(`^promptgate: ${status}: .+\n$`));
    expect(run.stdout + run.stderr).not.toContain(PROVIDER_SECRET);
  });

  test.each([
    [[], 'Too short.', 'at least 50'],
    [['missing.txt'], '', 'missing.txt does not exist'],
    [['--engine', 'magic'], ARTICLE, 'auto or offline'],
  ])('bad input (%#) exits with 2', async (args, input, message) => {
    const run = await runCli(['summarize', ...args], { PROMPTGATE_DATA: temporaryFolder() }, input);
    expect([JSON.parse(run.stdout).status, run.code]).toEqual(['validation_error', 2]);
    expect(run.stderr).toContain(message);
  });
});

test('serve explains a busy port, a wrong setting or an unusable folder in one line', async () => {
  const { mock, folder } = await startApp();
  const serve = (settings) => runCli(['serve'], { PROMPTGATE_DATA: folder, PORT: '0', ...settings });
  const runs = await Promise.all([
    serve({ PORT: new URL(mock.url).port }),
    serve({ PROMPTGATE_TIMEOUT_MS: 'soon' }),
    serve({ PROMPTGATE_DATA: join(folder, 'promptgate.db') }),
  ]);

  expect(runs.map((run) => run.code)).toEqual([2, 2, 2]);
  expect(runs.map((run) => run.stderr)).toEqual([
    expect.stringMatching(/^promptgate: Port \d+ is in use\. .+\n$/),
    expect.stringMatching(/^promptgate: PROMPTGATE_TIMEOUT_MS: Use a whole number.+\n$/),
    expect.stringMatching(/^promptgate: PROMPTGATE_DATA: .+ is not a folder\. .+\n$/),
  ]);
});
