import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@/lib/client';
import { ARTICLE } from '@/testing/samples';
import type { Bench } from './support/bench';
import { install, startInstantProvider } from './support/installation';
import { fillLibrary, INPUT, referenceAt } from './support/library';
import { prepareReleases } from './support/releases';
import { signIn } from './support/sign-in';
import { figure, median } from './support/timing';

const MINUTES = 10;
const PROMPTS = 100;
const PAGES = ['/', '/library', '/board', '/health', '/audit'];

/** Every kind of work at once, at a steady rate, while resident memory is read each second. */
export default async function soak(bench: Bench): Promise<void> {
  const provider = await startInstantProvider(bench);
  const server = await (await install(bench, provider, (db) => fillLibrary(db, PROMPTS))).serve();
  const cookie = await signIn(server);
  const releases = await prepareReleases(server);
  const end = performance.now() + MINUTES * 60_000;
  let requests = 0;

  async function repeat(perSecond: number, work: (count: number) => Promise<unknown>): Promise<void> {
    const started = performance.now();
    for (let count = 0; performance.now() < end; count++) {
      await work(count);
      requests++;
      await sleep(started + (count * 1000) / perSecond - performance.now());
    }
  }
  async function visit(count: number): Promise<void> {
    const response = await fetch(server.url + PAGES[count % PAGES.length], {
      headers: { cookie },
      redirect: 'error',
    });
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  }
  async function connectForAWhile(count: number): Promise<void> {
    const client = createClient({ baseUrl: server.url, token: server.token });
    await client.resolve(referenceAt(count % PROMPTS));
    setTimeout(client.close, 10_000).unref();
  }

  const memory: number[] = [];
  const reading = setInterval(() => memory.push(server.residentMb()), 1000);
  bench.atEnd(() => clearInterval(reading));
  await Promise.all([
    ...[0, 1].map(() =>
      repeat(150, (count) => server.call('GET', `/resolve/${referenceAt(count % PROMPTS)}`)),
    ),
    repeat(50, (count) => server.call('POST', `/run/${referenceAt(count % PROMPTS)}`, { input: INPUT })),
    repeat(2, visit),
    repeat(2, connectForAWhile),
    repeat(1, (count) =>
      server.call('POST', '/summarize', { article_text: `${ARTICLE} ${count}`, engine: 'offline' }),
    ),
    repeat(0.2, async (count) => (await releases.prepare(`1.0.${count}`))()),
  ]);

  const perMinute = Math.floor(memory.length / MINUTES);
  const minutes = Array.from({ length: MINUTES }, (_, at) =>
    median(memory.slice(at * perMinute, (at + 1) * perMinute)),
  );
  const peak = Math.max(...memory);
  // The first minutes fill the caches and compile the code.
  const growth = median(minutes.slice(-3)) / median(minutes.slice(2, 5)) - 1;
  bench.report({
    what: `Peak memory over ${figure(requests, 'requests')}`,
    ours: figure(peak, 'MB'),
    target: ['under 300 MB', peak < 300],
  });
  bench.report({
    what: 'Median memory, minute by minute',
    ours: `${minutes.map(Math.round).join(', ')} MB (${(100 * growth).toFixed(1)}% from minutes 3-5 to 8-10)`,
    target: ['flat, within 5%', growth < 0.05],
  });
}
