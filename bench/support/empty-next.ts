import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Bench } from './bench';
import { isolated } from './programs';

const NEXT = 'node_modules/next/dist/bin/next';

const FILES = {
  'package.json': '{}',
  'next.config.mjs': `export default { turbopack: { root: ${JSON.stringify(resolve())} } };`,
  'app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
  'app/page.js': 'export default () => <p>Empty</p>;',
};

/** Builds an app of one static page with the project's own Next.js, and gives the arguments that start it. */
export function buildEmptyNext(bench: Bench): string[] {
  // Inside the checkout, where it finds the installed packages.
  const folder = mkdtempSync(resolve('bench', '.empty-next-'));
  bench.atEnd(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, 'app'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  execFileSync(process.execPath, [NEXT, 'build', folder], { env: isolated(), stdio: 'pipe' });
  return [NEXT, 'start', folder, '--hostname', '127.0.0.1', '--port', '0'];
}
