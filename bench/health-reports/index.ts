import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Report, reportQuerySchema } from '@/lib/health/reports/report';
import { promptName } from '@/lib/library/names';
import type { Bench } from '../support/bench';
import { install } from '../support/installation';
import { figure, inTurns, median, timeMs } from '../support/timing';
import { fill } from './fill';

const [REQUESTS, ROUNDS] = [1_000_000, 15];
const RANGES = reportQuerySchema.shape.range.unwrap().options;

export default async function healthReports(bench: Bench): Promise<void> {
  let [busiest, requestIds] = ['', [] as string[]];
  const { serve, folder } = await install(bench, {}, async (db) => {
    const filled = await fill(db, REQUESTS);
    [busiest, requestIds] = [promptName(filled.busiest), filled.requestIds];
  });
  const { call } = await serve();
  const { totals } = await call<Report>('GET', '/telemetry?range=1y');
  if (totals.requests !== REQUESTS) throw new Error(`The report counts ${totals.requests} requests.`);

  async function time(what: string, path: () => string): Promise<void> {
    const { times } = await inTurns(ROUNDS, { times: () => timeMs(() => call('GET', path())) });
    const slowest = Math.max(...times);
    const ours = `${figure(median(times), 'ms')}, slowest ${figure(slowest, 'ms')}`;
    bench.report({ what, ours, target: ['under 200 ms', slowest < 200] });
  }
  for (const [scope, prefix] of Object.entries({
    'All prompts': '',
    'The busiest prompt': `/prompts/${busiest}`,
  })) {
    for (const range of RANGES) await time(`${scope}, ${range}`, () => `${prefix}/telemetry?range=${range}`);
  }
  // A different request each time, from the latest half of the month.
  let step = 0;
  const nextId = () => requestIds.at(-1 - Math.floor((step++ * requestIds.length) / (2 * ROUNDS)));
  await time('One request by its id', () => `/requests/${nextId()}`);
  bench.report({
    what: 'The database',
    ours: figure(statSync(join(folder, 'promptgate.db')).size / 1e6, 'MB'),
  });
}
