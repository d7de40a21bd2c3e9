import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '@/testing/temporary-folder';

/** The folders of each row of the manual's table, from the top. */
const LAYERS = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| (`.*?`) +\|/gm)].map(
  ([, cell]) => [...cell.matchAll(/`(.*?)\/`/g)].map(([, folder]) => folder),
);

/** The files in which the project's linter finds a fault. */
function lint(files) {
  const cwd = realpathSync(temporaryFolder());
  for (const name of ['biome.json', 'biome.layers.json', '.gitignore']) copyFileSync(name, join(cwd, name));
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), source);
  }
  const args = [
    resolve('node_modules/@biomejs/biome/bin/biome'),
    'lint',
    '--reporter=github',
    '--max-diagnostics=none',
  ];
  const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return [
    ...new Set(
      [...stdout.matchAll(/(?:noRestrictedImports|noImportCycles),file=(.*?),/g)].map(([, file]) =>
        relative(cwd, file),
      ),
    ),
  ];
}

test('the linter refuses every import that runs up the table, a cycle, and SQL outside db/', () => {
  const folders = LAYERS.flat();
  expect(folders).toEqual(expect.arrayContaining(readdirSync('lib').map((name) => `lib/${name}`)));
  const refused = { 'lib/text/a.ts': "import './b';", 'lib/text/b.ts': "import './a';" };
  const allowed = {};
  let count = 0;
  const add = (into, folder, specifier) =>
    Object.assign(into, { [`${folder}/f${count++}.ts`]: `import '${specifier}';` });

  for (const [row, layer] of LAYERS.entries()) {
    for (const from of layer) {
      for (const above of LAYERS.slice(0, row).flat()) {
        add(refused, from, `@/${above}/x`);
        add(refused, from, `${posix.relative(from, above)}/x`);
      }
      for (const sql of ['pg', 'better-sqlite3', 'drizzle-orm/pg-core', '@/db/postgres/open']) {
        add(from === 'db' ? allowed : refused, from, sql);
      }
      add(allowed, from, '@/lib/errors/app-error');
    }
  }
  expect(lint({ ...refused, ...allowed }).sort()).toEqual(Object.keys(refused).sort());
});
