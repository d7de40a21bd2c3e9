import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @type {Set<Promise<number>>} */
const running = new Set();
let hasFailed = false;

/**
 * @typedef {object} StepOptions
 * @property {Record<string, string>} [settings]
 * @property {'live' | 'stderr' | 'held'} [output] `stderr` keeps stdout clear, for a caller such as
 * `npm pack --json`. `held` prints it there in one piece at the end, for a step that runs beside another.
 */

/**
 * Runs a program in the checkout. If it fails, this process ends as soon as the steps beside it have.
 * @param {string} command
 * @param {string[]} args
 * @param {StepOptions} [options]
 */
export async function run(command, args, { settings = {}, output = 'live' } = {}) {
  if (hasFailed) await new Promise(() => undefined);
  const child = spawn(command, args, {
    cwd: root,
    stdio: output === 'held' ? ['ignore', 'pipe', 'pipe'] : [0, output === 'live' ? 1 : 2, 2],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...settings },
    // On Windows npm is a batch file.
    shell: process.platform === 'win32',
  });
  /** @type {Buffer[]} */
  const held = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => held.push(chunk));
  child.on('error', (error) => console.error(error.message));

  /** @type {Promise<number>} */
  const ended = new Promise((resolve) => child.once('close', (code) => resolve(code ?? 1)));
  running.add(ended);
  const code = await ended;
  if (code !== 0) {
    hasFailed = true;
    // An installer that is cut short leaves a mess, and this way the failure is the last thing printed.
    await Promise.all(running);
  }
  await new Promise((written) => process.stderr.write(Buffer.concat(held), written));
  if (code === 0) return;
  console.error(`promptgate: ${[command, ...args].join(' ')} failed.`);
  process.exit(code);
}

/**
 * @param {string[]} args
 * @param {StepOptions} [options]
 */
export const npm = (args, options) => run('npm', args, options);
