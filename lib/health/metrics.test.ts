import { expect, test } from 'vitest';
import { startGate } from '@/testing/gate';
import { ARTICLE, SUMMARY } from '@/testing/samples';
import { startApp } from '@/testing/start-app';
import { openAlert } from './alerts/alert';

/** Each series with its value. */
async function scrape({ api, as }) {
  const headers = { authorization: `Bearer ${(await as('viewer')).token}` };
  const response = await api.request('/api/v1/metrics', { headers });
  expect(response.headers.get('content-type')).toBe('text/plain; version=0.0.4; charset=utf-8');
  const samples = (await response.text()).matchAll(/^([a-z].*) (\S+)$/gm);
  return Object.fromEntries([...samples].map(([, series, value]) => [series, Number(value)]));
}

test('counts requests, failures, repairs, spending, latency and alerts, and no content', async () => {
  const app = await startApp({ model: true });
  const usage = { input: 1000, output: 200 };
  app.mock.reply({ json: { ...SUMMARY, MARKER: 1 }, usage }, { json: SUMMARY, usage });
  await app.call('POST', '/summarize', { article_text: `${ARTICLE} MARKER.`, environment: 'staging' });
  await app.call('POST', '/validate/summarizer/staging/article/latest', { output: 'MARKER' });
  await app.call('POST', '/run/MARKER/prod/x/latest', { input: {} });
  await openAlert(app.services.db, { kind: 'outage', subject: 'local', message: 'It is down.' });

  const release = 'prompt="summarizer/article",version="1.0.0",environment="staging"';
  const tier = 'tier="anthropic/claude-haiku-5-5",traffic="production"';
  const metrics = await scrape(app);
  expect(metrics).toMatchObject({
    [`promptgate_requests_total{${release},kind="run",status="ok"}`]: 1,
    [`promptgate_requests_total{${release},kind="validate",status="invalid_output"}`]: 1,
    [`promptgate_judged_outputs_total{${release}}`]: 2,
    [`promptgate_validation_failures_total{${release},level="schema"}`]: 1,
    [`promptgate_validation_failures_total{${release},level="syntax"}`]: 1,
    [`promptgate_repairs_total{${release}}`]: 1,
    [`promptgate_attempts_total{${tier},outcome="invalid_output"}`]: 1,
    [`promptgate_attempts_total{${tier},outcome="ok"}`]: 1,
    [`promptgate_tokens_total{${tier},type="input"}`]: 2000,
    [`promptgate_tokens_total{${tier},type="output"}`]: 400,
    [`promptgate_cost_usd_total{${tier}}`]: 0.0004,
    'promptgate_run_duration_seconds_count{prompt="summarizer/article",environment="staging"}': 1,
    'promptgate_open_alerts{kind="outage"}': 1,
    'promptgate_open_alerts{kind="drift"}': 0,
  });
  expect(metrics.process_resident_memory_bytes).toBeGreaterThan(0);
  expect(JSON.stringify(metrics)).not.toMatch(/marker/i);

  await app.call('POST', '/alerts/1/accept');
  expect((await scrape(app))['promptgate_open_alerts{kind="outage"}']).toBe(0);
});

test("a draft's test run counts as spending, and makes no label", async () => {
  const app = await startGate();
  await app.test(await app.draft());
  const metrics = await scrape(app);
  expect(
    metrics['promptgate_attempts_total{tier="anthropic/claude-haiku-5-5",traffic="test",outcome="ok"}'],
  ).toBe(2);
  expect(JSON.stringify(metrics)).not.toContain('travel');
});

test('versions beyond the first 500 share one label', async () => {
  const app = await startApp();
  const { request_id } = (await app.call('POST', '/summarize', { article_text: ARTICLE })).body;
  const record = (await app.call('GET', `/requests/${request_id}`)).body;
  for (let patch = 0; patch < 600; patch++)
    app.services.metrics.count({ ...record, version: `1.0.${patch}` });
  const series = Object.entries(await scrape(app)).filter(([name]) =>
    name.startsWith('promptgate_requests_total'),
  );
  expect(series).toHaveLength(501);
  expect(series.at(-1)).toEqual([expect.stringContaining('prompt="other",version="other"'), 100]);
});
