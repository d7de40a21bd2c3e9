import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './run.js';

const OLDEST_NODE = '20.19.0';
/** What the slowest install script leaves behind. */
const SQLITE = join(root, 'node_modules/better-sqlite3/build/Release/better_sqlite3.node');

/** @param {string[]} segments */
function readJson(...segments) {
  const file = join(root, ...segments);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

function checkNode() {
  if (process.versions.node.localeCompare(OLDEST_NODE, 'en', { numeric: true }) < 0) {
    console.error(
      `promptgate: Node.js ${process.versions.node} is too old. Install ${OLDEST_NODE} or newer.`,
    );
    process.exit(1);
  }
}

function hasLockedVersions() {
  const { packages } = readJson('package-lock.json');
  const names = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
  const isCurrent = (/** @type {string} */ name) =>
    readJson('node_modules', name, 'package.json')?.version === packages[`node_modules/${name}`].version;
  // npm writes this file last, so an interrupted install has none.
  return existsSync(join(root, 'node_modules', '.package-lock.json')) && names.every(isCurrent);
}

async function runInstallScripts() {
  console.error('Preparing SQLite. This takes a few minutes if it has to be compiled.');
  await npm(['rebuild', '--no-bin-links'], { output: 'held' });
}

/**
 * Installs the dependencies unless the locked versions are already there.
 * @param {() => Promise<unknown>} [meanwhile] Work that needs the packages but not SQLite, which may still
 * be compiling.
 */
export async function ensureInstalled(meanwhile) {
  checkNode();
  if (!hasLockedVersions()) {
    console.error('Installing dependencies.');
    await npm(['ci', '--include=dev', '--ignore-scripts']);
  }
  await Promise.all([existsSync(SQLITE) || runInstallScripts(), meanwhile?.()]);
}
