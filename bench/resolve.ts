import { join } from 'node:path';
import type { Bench } from './support/bench';
import { install, type Server } from './support/installation';
import { fillLibrary, referenceAt } from './support/library';
import { answersPerSecond, type Load } from './support/load';
import { startProgram } from './support/programs';
import { figure, inTurns, median, medianRatio, timeMs } from './support/timing';

const [ROUNDS, SECONDS] = [21, 1];
const LISTS = {
  'The first page of the list': '',
  'Its last page': '?offset=9950',
  'A search that all prompts match': '?q=bicycle+ticket',
  'A search that one matches': '?q=task-7777',
};

/** Spread evenly over every prompt, which is the worst case for a cache. */
export const resolving = ({ url, token }: Server, prompts: number): Load => ({
  url,
  token,
  paths: Array.from({ length: prompts }, (_, index) => `/api/v1/resolve/${referenceAt(index)}`),
});

export default async function resolve(bench: Bench): Promise<void> {
  const serve = async (prompts: number) =>
    (await install(bench, {}, (db) => fillLibrary(db, prompts))).serve();
  const [small, withPages, large] = [await serve(100), await serve(100), await serve(10_000)];
  await withPages.loadPages();
  const json = JSON.stringify(await small.call('GET', `/resolve/${referenceAt(0)}`));
  const bare = await startProgram(bench, [
    'bench/baselines/bare-http.js',
    join(bench.folder(), 'bare.db'),
    json,
  ]);

  const firstReads = await timeMs(async () => {
    for (let index = 0; index < 10_000; index++) await large.call('GET', `/resolve/${referenceAt(index)}`);
  });
  const rates = await inTurns(
    ROUNDS,
    {
      bare: () => answersPerSecond({ ...resolving(small, 100), url: bare.url }, SECONDS),
      small: () => answersPerSecond(resolving(small, 100), SECONDS),
      withPages: () => answersPerSecond(resolving(withPages, 100), SECONDS),
      large: () => answersPerSecond(resolving(large, 10_000), SECONDS),
    },
    4,
  );
  function compare(what: string, ours: number[], baseline: number[], name: string, least: number): void {
    const ratio = medianRatio(ours, baseline);
    bench.report({
      what,
      ours: `${figure(median(ours), 'a second')} (${ratio.toFixed(2)} of it)`,
      baseline: `${figure(median(baseline), 'a second')} for ${name}`,
      target: [`${least} or more`, ratio >= least],
    });
  }
  compare(`Resolve, ${figure(json.length, 'bytes')}`, rates.small, rates.bare, 'bare node:http', 0.7);
  compare('The same once a page has been served', rates.withPages, rates.bare, 'bare node:http', 0.7);
  compare('With 100,000 versions', rates.large, rates.small, '1,000 versions', 0.9);
  bench.report({
    what: 'An uncached resolve there, through fetch',
    ours: figure(firstReads / 10_000, 'ms', 1),
  });

  for (const [what, query] of Object.entries(LISTS)) {
    const { times } = await inTurns(15, { times: () => timeMs(() => large.call('GET', `/prompts${query}`)) });
    bench.report({
      what,
      ours: `${figure(median(times), 'ms')}, slowest ${figure(Math.max(...times), 'ms')}`,
      target: ['under 100 ms', median(times) < 100],
    });
  }
  bench.report({ what: 'Memory with all 10,000 cached', ours: figure(large.residentMb(), 'MB') });
}
