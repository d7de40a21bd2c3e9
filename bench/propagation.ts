import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@/lib/client';
import type { Bench } from './support/bench';
import { install, type Server } from './support/installation';
import { prepareReleases } from './support/releases';
import { figure, median, timeMs } from './support/timing';

const [CLIENTS, ROUNDS] = [100, 30];

/** Writes on one server, and times each write from its sending until the other server, and its last client, has it. */
export async function measurePropagation(bench: Bench, writer: Server, reader: Server): Promise<void> {
  const { reference: ref, prepare } = await prepareReleases(writer);
  await (await prepare('1.0.0'))();
  const clients = Array.from({ length: CLIENTS }, () =>
    createClient({ baseUrl: reader.url, token: reader.token }),
  );
  await Promise.all(clients.map((client) => client.resolve(ref)));

  const times = { release: [] as number[], rollback: [] as number[], read: [] as number[] };
  async function reachAll(write: () => Promise<unknown>, version: string): Promise<number> {
    await sleep(200);
    return timeMs(async () => {
      times.read.push(
        await timeMs(async () => {
          await write();
          const read = await reader.call<{ version: string }>('GET', `/resolve/${ref}`);
          if (read.version !== version)
            throw new Error(`The read after a write saw ${read.version}, not ${version}.`);
        }),
      );
      for (const client of clients) while ((await client.resolve(ref)).version !== version) await sleep(1);
    });
  }
  for (let round = 1; round <= ROUNDS; round++) {
    times.release.push(await reachAll(await prepare(`1.0.${round}`), `1.0.${round}`));
    times.rollback.push(
      await reachAll(() => writer.call('POST', '/rollbacks', { ref, reason: 'Timed.' }), '1.0.0'),
    );
  }
  for (const client of clients) client.close();

  const where = writer === reader ? '' : ' on the other replica';
  const names = {
    release: `A release reaches ${CLIENTS} clients${where}`,
    rollback: 'A rollback reaches them',
    read: `Either is made, and read back${where}`,
  };
  for (const [kind, samples] of Object.entries(times)) {
    bench.report({
      what: names[kind as keyof typeof names],
      ours: `${figure(median(samples), 'ms')}, slowest ${figure(Math.max(...samples), 'ms')}`,
      target: ['under 100 ms', median(samples) < 100],
    });
  }
}

export default async function propagation(bench: Bench): Promise<void> {
  const server = await (await install(bench)).serve();
  await measurePropagation(bench, server, server);
}
