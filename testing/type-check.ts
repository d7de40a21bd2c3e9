import { execFile } from 'node:child_process';
import { resolve } from 'node:path';

const FLAGS =
  '--ignoreConfig --noEmit --strict --skipLibCheck --allowJs --checkJs --module nodenext --types node';

/** Compiles files as a user's project would, and gives the compiler's complaints. */
export function typeCheck(files, cwd = '.') {
  const args = [...FLAGS.split(' '), '--typeRoots', resolve('node_modules/@types'), ...files];
  return new Promise((done) => {
    execFile(resolve('node_modules/.bin/tsc'), args, { cwd }, (error, stdout) =>
      done(stdout || (error?.message ?? '')),
    );
  });
}
