import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { cleanEnvironment } from './environment';

/** Runs the built command line to its end. */
export async function runCli(args, settings, input = '') {
  const child = spawn(process.execPath, ['bin/promptgate.js', ...args], { env: cleanEnvironment(settings) });
  child.stdin.on('error', () => undefined).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout, stderr, code };
}
