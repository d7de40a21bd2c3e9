import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildClient } from './build-client.js';
import { buildServer } from './build-server.js';
import { npm, root } from './run.js';

const SOURCES = ['app', 'components', 'db', 'lib', 'scripts/setup', 'next.config.mjs', 'package-lock.json'];
const STAMP = join(root, 'dist', 'sources.sha256');

/** @type {(path: string) => string[]} */
const filesUnder = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesUnder(join(path, name)))
    : [path];

function hashSources() {
  const hash = createHash('sha256');
  const files = SOURCES.map((name) => join(root, name))
    .filter(existsSync)
    .flatMap(filesUnder);
  for (const file of files.filter((name) => !name.endsWith('.test.ts'))) {
    hash.update(file.slice(root.length)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** Builds the server and the pages unless the last build was made from the same sources. */
export async function ensureBuilt() {
  const sources = hashSources();
  const built = existsSync(STAMP) && existsSync(join(root, '.next', 'BUILD_ID'));
  if (built && readFileSync(STAMP, 'utf8') === sources) return;

  const { build } = await import('esbuild');
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  await buildServer(build);
  await buildClient(build);
  await npm(['exec', '--', 'next', 'build'], { settings: { NODE_ENV: 'production' }, output: 'stderr' });
  writeFileSync(STAMP, sources);
}
