// Times the dashboard's API on a database of recorded requests: npx tsx bench/dashboard.ts [COUNT]
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { insertUser } from '@/db/users';
import { createApi } from '@/lib/api/create-api';
import type { Services } from '@/lib/api/services';
import { createToken } from '@/lib/auth/tokens';
import { type Report, reportQuerySchema } from '@/lib/health/reports/report';
import { promptName } from '@/lib/library/names';
import { createServices } from '@/lib/server/create-services';
import { readSettings } from '@/lib/server/settings';
import { createLogger } from '@/lib/telemetry/logger';
import { fill } from './dashboard-fill';

const BUDGET_MS = 200;
const RUNS = 15;
const RANGES = reportQuerySchema.shape.range.unwrap().options;

/** Gives a function that reads a route as a viewer, through authentication and JSON but no socket. */
async function connect(services: Services) {
  const viewer = { id: randomUUID(), email: 'viewer@example.com', name: 'Viewer', role: 'viewer' } as const;
  await insertUser(services.db, viewer);
  const { token } = await createToken(services.db, 'system', viewer, { name: 'benchmark' });
  const api = createApi(services);
  return async (path: string): Promise<Partial<Report>> => {
    const response = await api.request(`/api/v1${path}`, { headers: { authorization: `Bearer ${token}` } });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response.json();
  };
}

async function measure(services: Services, count: number) {
  const { busiest, requestIds } = await fill(services.db, count);
  const get = await connect(services);
  const stored = (await get('/telemetry?range=1y')).totals?.requests;
  if (stored !== count) throw new Error(`The report counts ${stored} requests, not ${count}.`);

  async function time(name: string, pathOf: (run: number) => string) {
    const times: number[] = [];
    let requests = 1;
    for (let run = 0; run < RUNS; run++) {
      const start = performance.now();
      requests = (await get(pathOf(run))).totals?.requests ?? 1;
      times.push(Number((performance.now() - start).toFixed(1)));
    }
    times.sort((a, b) => a - b);
    return { name, requests, 'median ms': times[RUNS >> 1], 'slowest ms': Math.max(...times) };
  }

  const rows = [];
  const scopes = { 'all prompts': '', 'busiest prompt': `/prompts/${promptName(busiest)}` };
  for (const [scope, prefix] of Object.entries(scopes)) {
    for (const range of RANGES)
      rows.push(await time(`${scope}, ${range}`, () => `${prefix}/telemetry?range=${range}`));
  }
  // A different request each time, from all over the month.
  const idAt = (run: number) => requestIds[Math.floor((run * requestIds.length) / RUNS)];
  rows.push(await time('request lookup', (run) => `/requests/${idAt(run)}`));
  return rows;
}

const count = Number(process.argv[2] ?? 1_000_000);
if (!Number.isInteger(count) || count < 1) {
  console.error(
    'Give the number of requests as a whole number, such as 20000, or leave it out for a million.',
  );
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'promptgate-bench-'));
try {
  console.log(`Recording ${count.toLocaleString('en-US')} requests in ${folder}`);
  const services = await createServices(readSettings({ PROMPTGATE_DATA: folder }), createLogger('error'));
  const rows = await measure(services, count).finally(() => services.close());
  const megabytes = statSync(join(folder, 'promptgate.db')).size / 1e6;
  console.log(
    `${RUNS} runs each; database ${megabytes.toFixed(0)} MB; Node ${process.version}, ${cpus()[0]?.model}`,
  );
  console.table(rows);
  if (rows.some((row) => row['slowest ms'] >= BUDGET_MS)) {
    console.error(`Over the budget of ${BUDGET_MS} ms.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
