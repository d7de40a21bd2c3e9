import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const VALUES = `
export declare const createClient: CreateClient;
export declare const PromptgateError: new (code: string, message: string) => PromptgateError;
`;

/**
 * Builds dist/client/, which is both `promptgate/client` and a package of its own with no dependencies.
 * @param {typeof import('esbuild').build} build
 */
export async function buildClient(build) {
  const folder = join(root, 'dist', 'client');
  const declarations = readFileSync(join(root, 'lib', 'client', 'types.ts'), 'utf8') + VALUES;
  for (const [format, letter] of /** @type {const} */ ([
    ['esm', ''],
    ['cjs', 'c'],
  ])) {
    // On the neutral platform, importing a Node.js module fails the build.
    const entryPoints = [join(root, 'lib', 'client', 'index.ts')];
    const outfile = join(folder, `index.${letter}js`);
    await build({
      absWorkingDir: root,
      entryPoints,
      outfile,
      bundle: true,
      platform: 'neutral',
      format,
      target: 'es2022',
    });
    writeFileSync(join(folder, `index.d.${letter}ts`), declarations);
  }

  const { version, license, engines } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const manifest = {
    name: 'promptgate-client',
    version,
    description: 'The client for Promptgate, with no dependencies.',
    license,
    type: 'module',
    engines,
    main: './index.cjs',
    exports: { import: './index.js', require: './index.cjs' },
  };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
}
