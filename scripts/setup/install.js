import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './run.js';

const OLDEST_NODE = '20.19.0';

/** @param {string[]} segments */
function readJson(...segments) {
  const file = join(root, ...segments);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Installs the dependencies unless the locked versions are already there. */
export function ensureInstalled() {
  if (process.versions.node.localeCompare(OLDEST_NODE, 'en', { numeric: true }) < 0) {
    console.error(
      `promptgate: Node.js ${process.versions.node} is too old. Install ${OLDEST_NODE} or newer.`,
    );
    process.exit(1);
  }
  const { packages } = readJson('package-lock.json');
  const names = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
  const isCurrent = (/** @type {string} */ name) =>
    readJson('node_modules', name, 'package.json')?.version === packages[`node_modules/${name}`].version;
  // npm writes this file last, so an interrupted install has none.
  if (existsSync(join(root, 'node_modules', '.package-lock.json')) && names.every(isCurrent)) return;

  console.error('Installing dependencies. This takes a few minutes if SQLite has to be compiled.');
  npm(['ci', '--include=dev']);
}
