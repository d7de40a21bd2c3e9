// Times how long a release or a rollback takes to reach 100 connected clients of a real server process.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@/lib/client';
import { Transport } from '@/lib/client/transport';

const CLIENTS = 100;
const ROUNDS = 30;
const TARGET_MS = 100;
const REF = 'bench/dev/echo/latest';

const env = {
  PATH: process.env.PATH,
  PROMPTGATE_DATA: mkdtempSync(join(tmpdir(), 'promptgate-bench-')),
  NODE_ENV: 'production' as const,
};

/** Starts a command, and gives the first thing in its output that matches. */
function start(args: string, wanted: RegExp) {
  const child = spawn(process.execPath, ['bin/promptgate.js', ...args.split(' ')], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const found = new Promise<string>((resolve, reject) => {
    child.on('close', () => reject(new Error(`promptgate ${args} ended early. Run npm run build first.`)));
    child.stdout.on('data', (chunk) => {
      const match = wanted.exec(String(chunk));
      if (match) resolve(match[0]);
    });
  });
  return { child, found };
}

await start('user add bench@example.com --role admin', /http\S+/).found;
const token = await start('token create --user bench@example.com', /\S+/).found;
const server = start('serve --port 0', /http:\/\/127\S+/);
try {
  const baseUrl = await server.found;
  const transport = new Transport({ baseUrl, token });
  const call = async (method: string, path: string, body: object = {}) =>
    transport.read<{ id: number }>(await transport.send(path, { method, body }));

  await call('PATCH', '/policies/dev', { approvals: 0 });
  await call('PUT', '/suites/bench/echo', {
    cases: [{ assert: [{ type: 'equals', value: 'Hi' }], providerOutput: 'Hi' }],
  });
  async function prepare(version: string): Promise<() => Promise<unknown>> {
    const metadata = { owner: 'bench', model_target: '*', token_budget: 2000, changelog: 'Next.' };
    const content = {
      agent: 'bench',
      variant: 'echo',
      version,
      system: 'Be brief. '.repeat(200),
      user_template: 'Say hi.',
    };
    const { id } = await call('POST', '/changes', { ...metadata, ...content });
    await call('POST', `/changes/${id}/test-runs?wait=true`);
    return () => call('POST', `/changes/${id}/release`);
  }
  await (await prepare('1.0.0'))();
  const clients = Array.from({ length: CLIENTS }, () => createClient({ baseUrl, token }));

  /** From sending the write until the last client serves the version. */
  async function time(write: () => Promise<unknown>, version: string): Promise<number> {
    await Promise.all(clients.map((client) => client.resolve(REF)));
    await sleep(300);
    const started = performance.now();
    await write();
    for (const client of clients) while ((await client.resolve(REF)).version !== version) await sleep(1);
    return performance.now() - started;
  }

  const times = { release: [] as number[], rollback: [] as number[] };
  for (let round = 1; round <= ROUNDS; round++) {
    times.release.push(await time(await prepare(`1.0.${round}`), `1.0.${round}`));
    times.rollback.push(
      await time(() => call('POST', '/rollbacks', { ref: REF, reason: 'Benchmark.' }), '1.0.0'),
    );
  }
  for (const [name, samples] of Object.entries(times)) {
    const at = (fraction: number) =>
      samples.toSorted((a, b) => a - b)[Math.ceil(fraction * ROUNDS) - 1] ?? Infinity;
    console.log(
      `${name}: median ${at(0.5).toFixed(0)} ms, 90th percentile ${at(0.9).toFixed(0)} ms, slowest ${at(1).toFixed(0)} ms`,
    );
    if (at(0.5) >= TARGET_MS) process.exitCode = 1;
  }
  for (const client of clients) client.close();
} finally {
  server.child.on('close', () => rmSync(env.PROMPTGATE_DATA, { recursive: true })).kill();
}
