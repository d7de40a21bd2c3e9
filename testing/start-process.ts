import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { cleanEnvironment } from './environment';

/** Starts a Node.js program that prints the URL at which it listens, and ends it with the test. */
export async function startProcess(args, settings, options = {}) {
  const child = spawn(process.execPath, args, { env: cleanEnvironment(settings), ...options });
  const closed = once(child, 'close');
  /** Gives the exit code, or null if the signal ended it. */
  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    return (await closed)[0];
  }
  onTestFinished(() => stop('SIGKILL'));

  let output = '';
  const listening = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const url = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(output)?.[0];
        if (url) resolve(url);
      });
    }
  });
  const url = await Promise.race([listening, closed.then(() => null)]);
  if (!url) throw new Error(`${args.join(' ')} did not start:\n${output}`);
  return { url, port: new URL(url).port, pid: child.pid, stop, output: () => output };
}

/** The built server, on a free port unless the settings name one. */
export const startServer = (settings) =>
  startProcess(['bin/promptgate.js', 'serve'], { PORT: '0', ...settings });
