import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { noticesOf } from './notices.js';
import { root } from './run.js';

/** Libraries look for these and do without them. */
const OPTIONAL = ['canvas', 'pg-native'];

/** Bundled CommonJS still calls `require` for Node's own modules. */
const REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

/**
 * Half of zod is its messages in other languages, which would be parsed at every start.
 * @type {import('esbuild').Plugin}
 */
const ENGLISH_ONLY = {
  name: 'english-only',
  setup: ({ onLoad }) =>
    onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    })),
};

/**
 * Builds the commands and the jobs into dist/, with every library that is not in `dependencies`.
 * Node.js loads a few large files several times faster than a thousand small ones.
 * @param {typeof import('esbuild').build} build
 */
export async function buildServer(build) {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  /** @satisfies {import('esbuild').BuildOptions} */
  const forNode = {
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    external: [...Object.keys(dependencies), ...OPTIONAL],
    banner: { js: REQUIRE },
    platform: 'node',
    format: 'esm',
    target: 'node20',
    metafile: true,
    plugins: [ENGLISH_ONLY],
  };
  const results = await Promise.all([
    build({
      ...forNode,
      entryPoints: ['lib/cli/main.ts', 'lib/server/pages/pages-thread.ts'],
      entryNames: '[name]',
      outdir: 'dist',
    }),
    build({
      ...forNode,
      entryPoints: ['lib/isolation/child.ts', 'lib/**/*.job.ts'],
      outbase: 'lib',
      outdir: 'dist/jobs',
    }),
  ]);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(root, 'dist', 'THIRD-PARTY-NOTICES.txt'), noticesOf(inputs));
}
