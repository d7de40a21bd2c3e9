import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openDatabase } from '@/db/open';
import { cleanEnvironment } from '@/testing/environment';
import { MOCK_KEY, startMockProvider } from '@/testing/mock-provider';

const CLI = fileURLToPath(new URL('../../bin/promptgate.js', import.meta.url));
const MIGRATIONS = fileURLToPath(new URL('../../drizzle', import.meta.url));

/** Starts the production build on a free port and an empty data folder, with a mock provider beside it. */
export async function startPromptgate({ withModel, settings = {} }) {
  const mock = await startMockProvider();
  const data = await mkdtemp(join(tmpdir(), 'promptgate-e2e-'));
  const model = withModel ? { ANTHROPIC_API_KEY: MOCK_KEY, ANTHROPIC_BASE_URL: mock.url } : {};
  const child = spawn(process.execPath, [CLI, 'serve', '--port', '0'], {
    env: cleanEnvironment({ PROMPTGATE_DATA: data, ...model, ...settings }),
  });
  const closed = once(child, 'close');

  let db = null;

  async function stop() {
    // Nothing here is worth a graceful shutdown, which would wait for the browser's connections.
    child.kill('SIGKILL');
    await closed;
    await db?.close();
    await mock.close();
    await rm(data, { recursive: true, force: true });
  }

  let output = '';
  const listening = new Promise((resolve) => {
    child.stderr.on('data', (chunk) => {
      output += chunk;
    });
    child.stdout.on('data', (chunk) => {
      output += chunk;
      const url = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(output)?.[0];
      if (url) resolve(url);
    });
  });

  const url = await Promise.race([listening, closed.then(() => null)]);
  if (url) {
    db = await openDatabase({ folder: data, migrations: MIGRATIONS });
    return { url, mock, db, stop, output: () => output };
  }
  await stop();
  throw new Error(`Promptgate did not start:\n${output}`);
}
