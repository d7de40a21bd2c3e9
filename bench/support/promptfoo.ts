import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isolated } from './programs';

const VERSION = '0.126.0';

/** Outside the project, whose dependency it must not become, and kept for the next run. */
const FOLDER = join(tmpdir(), `promptgate-bench-promptfoo-${VERSION}`);

function installOnce(): void {
  const done = join(FOLDER, 'installed');
  if (existsSync(done)) return;
  console.error(`  Installing promptfoo ${VERSION}, and the Node.js 22 that it needs, into ${FOLDER}`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), JSON.stringify({ allowScripts: { node: true } }));
  const options = ['--prefix', FOLDER, '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', `promptfoo@${VERSION}`, 'node@22', ...options], {
    cwd: FOLDER,
    stdio: 'inherit',
  });
  writeFileSync(done, '');
}

/** Gives a function that evaluates a configuration with promptfoo, which stores its results as it does by default. */
export function preparePromptfoo(folder: string, config: object, deadEnd: string): () => string {
  installOnce();
  const file = join(folder, 'promptfooconfig.json');
  writeFileSync(file, JSON.stringify(config));
  const env = isolated({
    HOME: folder,
    PROMPTFOO_CONFIG_DIR: folder,
    PROMPTFOO_DISABLE_TELEMETRY: '1',
    PROMPTFOO_DISABLE_UPDATE: '1',
    PROMPTFOO_DISABLE_SHARING: '1',
    PROMPTFOO_DISABLE_REMOTE_GENERATION: '1',
    // With telemetry off it still reports that it is off, so everything on HTTPS is sent to be refused.
    HTTPS_PROXY: deadEnd,
    NO_COLOR: '1',
  });
  const program = (name: string) => join(FOLDER, 'node_modules', '.bin', name);
  const args = [
    'eval',
    '-c',
    file,
    '--max-concurrency',
    '4',
    '--no-cache',
    '--no-table',
    '--no-progress-bar',
  ];
  return () =>
    execFileSync(program('node'), [program('promptfoo'), ...args], { cwd: folder, env, encoding: 'utf8' });
}
