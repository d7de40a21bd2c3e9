import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { insertRelease, insertRollback } from '@/db/releases';
import { findRequest } from '@/db/requests';
import { runCli } from '@/testing/run-cli';
import { ARTICLE, SUMMARY, TIP_SCHEMA } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';
import { storedText } from '@/testing/stored-text';
import { expireTelemetry } from './expire';
import { safePaths } from './safe-path';
import { addTally, latencyPercentile, tallyOf } from './tally';

const usage = { input: 1000, output: 200 };
const GOOD = { json: SUMMARY, usage };
const BAD = { json: { ...SUMMARY, claims: [{ claim: 'No support.' }] }, usage };
const DAY_MS = 86_400_000;

async function startRecording() {
  const app = await startApp({ model: true });
  return {
    ...app,
    async summarize(replies, fields = {}) {
      app.mock.reply(...replies);
      return (await app.call('POST', '/summarize', { article_text: ARTICLE, ...fields })).body.request_id;
    },
    get: async (path) => (await app.call('GET', path)).body,
  };
}

test('a request can be looked up at once, with the failure that its repair hid', async () => {
  const app = await startRecording();
  const id = await app.summarize([BAD, GOOD], { environment: 'staging' });
  expect(await app.get(`/requests/${id}`)).toMatchObject({
    version: '1.0.0',
    environment: 'staging',
    schema: 'summary.v1',
    status: 'ok',
    failed_level: 'schema',
    failed_paths: ['/claims/*/support'],
    repaired: true,
    attempts: [{ tier: 'anthropic/claude-haiku-5-5', cost_usd: 0.0002 }, { repair: true }],
  });
});

test('the report sums outcomes, fields, tiers and the saving, alike in every range', async () => {
  const app = await startRecording();
  await app.summarize([GOOD]);
  await app.summarize([BAD, GOOD]);
  await app.summarize([], { article_text: 'Short.' });
  await app.summarize([], { engine: 'offline' });
  await app.call('POST', '/validate/summarizer/prod/article/latest', { output: 'Not JSON.' });

  for (const range of ['1h', '24h', '30d']) {
    const report = await app.get(`/telemetry?range=${range}`);
    expect(report).toMatchObject({
      totals: {
        requests: 5,
        judged: 3,
        failed: 2,
        repaired: 1,
        statuses: { ok: 3, validation_error: 1, invalid_output: 1 },
      },
      levels: { schema: 1, syntax: 1 },
      fields: [{ prompt: 'summarizer/article', path: '/claims/*/support', failures: 1 }],
      tiers: [
        { served: 2, attempts: 3, tokens: 3600 },
        { tier: 'offline', served: 1, cost_usd: 0 },
      ],
      saving: { cost_usd: expect.closeTo(0.0006, 9), dearest_cost_usd: expect.closeTo(0.008, 9) },
      prompts: [{ agent: 'summarizer', requests: 5, failed: 2 }],
    });
    expect(report.series.reduce((sum, point) => sum + point.requests, 0)).toBe(5);
  }
  expect(await app.get('/prompts/summarizer/article/telemetry?environment=prod')).toMatchObject({
    versions: [{ version: '1.0.0', requests: 5 }],
    markers: [{ kind: 'release', environment: 'prod' }],
  });
  expect((await app.get('/telemetry?environment=dev')).totals.requests).toBe(0);
});

test('test and playground traffic is kept apart', async () => {
  const app = await startRecording();
  app.mock.reply(GOOD);
  const vars = { article_text: ARTICLE };
  await app.call('POST', '/playground/summarizer/prod/article/latest', { input: vars });
  await app.call('PUT', '/suites/summarizer/article', { cases: [{ vars }, { vars }] });
  await app.call('POST', '/prompts/summarizer/article/versions/1.0.0/test-runs?wait=true');

  const count = async (traffic) => (await app.get(`/telemetry?traffic=${traffic}`)).totals.requests;
  expect([await count('production'), await count('playground'), await count('test')]).toEqual([0, 1, 2]);
});

test('a marker in an article, an output or a key is nowhere in the database or the logs', async () => {
  const marker = 'Zq7marker';
  const app = await startRecording();
  const fields = {
    article_text: `${ARTICLE} ${marker}.`,
    title: marker,
    source_url: `https://example.com/${marker}`,
  };
  for (const reply of [
    { json: { ...SUMMARY, caveats: [marker] } },
    { json: { ...SUMMARY, [marker]: { [marker]: 1 }, claims: [{ [marker]: marker }] } },
    { text: marker },
    { text: marker, stop: 'truncated' },
  ]) {
    await app.summarize([reply], fields);
  }
  await app.call('POST', '/run/summarizer/prod/article/latest', { input: { ...fields, [marker]: 1 } });
  await app.call('POST', '/playground/summarizer/prod/article/latest', { input: fields });
  await app.call('POST', '/validate/summarizer/prod/article/latest', {
    output: `{"${marker}": 1}`,
    input: fields,
  });
  expect((await app.get('/telemetry')).totals.requests).toBe(6);

  const stored = await storedText(app);
  expect(stored).toContain('/claims/*/*');
  expect(`${stored}${JSON.stringify(app.logs)}`.includes(marker)).toBe(false);
});

test('a stored path holds nothing but names from the schema', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.string(), fc.constant('answer'))), (segments) => {
      expect(safePaths([segments.map((each) => `/${each}`).join('')], TIP_SCHEMA)[0]).toMatch(
        /^(\/(\*|answer|reasoning))*$/,
      );
    }),
  );
});

test('a latency percentile is at most 10% above the true one', () => {
  const attempts = [{ tier: 't', tokens: { input: 0, output: 0 }, cost_usd: 0 }];
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 90_000 }), { minLength: 1 }), (latencies) => {
      const tally = latencies.map((latency_ms) => tallyOf({ attempts, latency_ms })).reduce(addTally, {});
      const exact = latencies.toSorted((a, b) => a - b)[Math.ceil(0.95 * latencies.length) - 1];
      expect(latencyPercentile(tally, 0.95)).toBeGreaterThanOrEqual(exact);
      expect(latencyPercentile(tally, 0.95)).toBeLessThanOrEqual(Math.round(exact * 1.1));
    }),
  );
});

test('requests expire after their retention, and their daily sums outlive them', async () => {
  const app = await startRecording();
  const id = await app.summarize([GOOD]);
  await app.services.recorder.flush();
  await expireTelemetry(app.services.db, 30, Date.now() + 29 * DAY_MS);
  expect((await app.get(`/requests/${id}`)).status).toBe('ok');

  await expireTelemetry(app.services.db, 30, Date.now() + 31 * DAY_MS);
  expect((await app.get(`/requests/${id}`)).code).toBe('not_found');
  expect((await app.get('/telemetry?range=24h')).totals.requests).toBe(0);
  expect((await app.get('/telemetry?range=30d')).totals.requests).toBe(1);
});

test('a write that fails costs no request and no record', async () => {
  const app = await startRecording();
  const id = await app.summarize([GOOD]);
  vi.spyOn(app.services.db, 'transaction').mockRejectedValueOnce(new Error('disk full'));
  await app.services.recorder.flush();
  expect((await app.get(`/requests/${id}`)).status).toBe('ok');
  expect((await app.get('/telemetry')).totals.requests).toBe(1);
});

test('what is waiting is flushed when the process ends', async () => {
  const { storage, services } = await startApp();
  const { stdout } = await runCli(['summarize'], storage, ARTICLE);
  const { db } = services;
  expect(await findRequest(db, JSON.parse(stdout).request_id)).toMatchObject({ tier: 'offline' });
});

test('the markers are the newest 200 releases and rollbacks of the range, in order', async () => {
  const { services, get } = await startRecording();
  const { db } = services;
  const minutesAgo = (count) => new Date(Date.now() - count * 60_000).toISOString();
  const { id: version_id } = await seedRelease(db, {}, []);
  const release = (created) => ({ version_id, environment: 'staging', kind: 'change', created });
  const release_id = await insertRelease(db, release('2020-01-01T00:00:00.000Z'));
  await insertRollback(db, {
    release_id,
    reason: 'Old.',
    rolled_back_by: 'system',
    created: minutesAgo(1.5),
  });
  const times = Array.from({ length: 210 }, (_, index) => minutesAgo(210 - index));
  await db.orm.insert(db.tables.releases).values(times.map(release));

  const { markers } = await get('/prompts/travel/tips/telemetry');
  expect(markers.filter(({ kind }) => kind === 'release').map(({ at }) => at)).toEqual(times.slice(-199));
  expect(markers.at(-2)).toMatchObject({ kind: 'rollback', version: '1.0.0', environment: 'staging' });
  expect((await get('/prompts/travel/tips/telemetry?environment=prod')).markers).toEqual([]);
});
