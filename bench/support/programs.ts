import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from './bench';

export type Environ = Record<string, string | undefined>;

export interface Program {
  url: string;
  residentMb(): number;
  stop(): Promise<void>;
}

/** Nothing else is inherited, so that no real key or database can be reached. */
export const isolated = (settings: Environ = {}) => ({
  PATH: process.env.PATH,
  NODE_ENV: 'production' as const,
  NEXT_TELEMETRY_DISABLED: '1',
  ...settings,
});

/** Starts a Node.js program that prints the URL at which it listens. Its log goes to a file, as in service. */
export async function startProgram(bench: Bench, args: string[], settings?: Environ): Promise<Program> {
  const log = openSync(join(bench.folder(), 'log'), 'w');
  const child = spawn(process.execPath, args, { env: isolated(settings), stdio: ['ignore', 'pipe', log] });
  closeSync(log);
  const closed = once(child, 'close');
  async function stop(): Promise<void> {
    child.kill();
    await closed;
  }
  bench.atEnd(stop);

  const url = await new Promise<string>((resolve, reject) => {
    closed.then(() => reject(new Error(`${args.join(' ')} ended before it listened.`)), reject);
    child.stdout?.on('data', (chunk) => {
      const found = /http:\/\/127\.0\.0\.1:\d+/.exec(String(chunk));
      if (found) resolve(found[0]);
    });
  });
  const residentMb = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', `${child.pid}`])) / 1024;
  return { url, residentMb, stop };
}
