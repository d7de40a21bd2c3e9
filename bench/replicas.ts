import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { startCluster } from '@/testing/postgres/cluster';
import { measurePropagation } from './propagation';
import { resolving } from './resolve';
import type { Bench } from './support/bench';
import { install, type Server, startInstantProvider } from './support/installation';
import { fillLibrary, INPUT, referenceAt } from './support/library';
import { answersPerSecond } from './support/load';
import { figure, inTurns, median, timeMs } from './support/timing';

const [ROUNDS, SECONDS, WRITES] = [3, 2, 400];

const running = ({ url, token }: Server) => ({
  url,
  token,
  paths: [`/api/v1/run/${referenceAt(0)}`],
  body: { input: INPUT },
});

/** Two replicas and a PostgreSQL that commits to disk, all on this machine. */
export default async function replicas(bench: Bench): Promise<void> {
  const cluster = await startCluster({ durable: true });
  bench.atEnd(cluster.remove);
  const postgres = new Client(cluster.url);
  await postgres.connect();
  bench.atEnd(() => postgres.end());
  const ask = async (sql: string) =>
    Number((await postgres.query({ text: sql, rowMode: 'array' })).rows[0]?.[0]);

  const settings = { DATABASE_URL: cluster.url, ...(await startInstantProvider(bench)) };
  const { serve } = await install(bench, settings, (db) => fillLibrary(db, 100));
  const [a, b] = [await serve(), await serve()];
  await measurePropagation(bench, a, b);

  async function reportRate(what: string, measure: () => Promise<number>): Promise<void> {
    bench.report({ what, ours: figure(median((await inTurns(ROUNDS, { measure })).measure), 'a second') });
  }
  await reportRate('Resolves on one replica', () => answersPerSecond(resolving(a, 100), SECONDS));
  await reportRate('The same over one connection', () =>
    answersPerSecond({ ...resolving(a, 100), connections: 1 }, SECONDS),
  );
  await reportRate('Runs on one replica', () => answersPerSecond(running(a), SECONDS));

  await a.call('PUT', '/providers/openai/budget', { daily_usd: 10_000 });
  await reportRate('Runs against a budget, on both together', async () => {
    const rates = await Promise.all([a, b].map((server) => answersPerSecond(running(server), SECONDS)));
    return rates.reduce((sum, rate) => sum + rate);
  });

  let made = 0;
  async function write(server: Server): Promise<void> {
    for (let count = 0; count < WRITES / 8; count++)
      await server.call('POST', '/tokens', { name: `token ${made++}` });
  }
  await reportRate('Audited writes, on both together', async () => {
    return (1000 * WRITES) / (await timeMs(() => Promise.all([a, b, a, b, a, b, a, b].map(write))));
  });

  await sleep(1000);
  const bytes = await ask("SELECT pg_total_relation_size('requests') / count(*) FROM requests");
  bench.report({ what: 'Disk for each recorded request', ours: figure(bytes, 'bytes') });
  bench.report({ what: "The busier replica's memory", ours: figure(a.residentMb(), 'MB') });
}
