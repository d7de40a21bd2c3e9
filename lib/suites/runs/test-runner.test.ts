import { describe, expect, test, vi } from 'vitest';
import { onPostgres } from '@/testing/databases';
import { caseFor, obeyPrompt, SUITE_PATH, startGate } from '@/testing/gate';
import { skipAhead } from '@/testing/skip-ahead';
import { interruptAbandonedRuns } from './lease';

const recorded = (city) => ({ ...caseFor(city), providerOutput: `See ${city}.` });
const CITIES = ['Oslo', 'Rome', 'Lima', 'Pune', 'Cork', 'Kobe'];

test('a run is compared with the current version, case by case', async () => {
  const gate = await startGate();
  await gate.ship({ system: 'Avoid Lima.' }, 'dev');
  await gate.putCases(CITIES.slice(0, 3).map(caseFor));
  const run = await gate.test(await gate.draft({ version: '1.0.1', system: 'Avoid Rome.' }));

  expect(run).toMatchObject({
    passed: 2,
    total: 3,
    baseline_version: '1.0.0',
    baseline: { fixed: 1, broken: 1, unchanged: 1 },
  });
  expect((await gate.call('GET', `/test-runs/${run.id}/results?show=broken`)).body.results).toMatchObject([
    {
      case: caseFor('Rome'),
      trials: [{ output: 'Stay at home.' }],
      baseline_trials: [{ output: 'Walk around Rome.' }],
    },
  ]);
});

test('the baseline is not handed a variable that it never had, nor the prompt one meant for an assertion', async () => {
  const gate = await startGate();
  await gate.ship({}, 'dev');
  await gate.putCases([
    {
      vars: { city: 'Oslo', tone: 'dry', word: 'Walk', guide: 'Walk around Oslo.' },
      assert: [
        { type: 'contains', value: '{{word}}' },
        { type: 'grounded', value: { var: 'guide' } },
      ],
    },
  ]);
  const run = await gate.test(await gate.draft({ version: '2.0.0', system: 'Be {{tone}}.' }));
  expect(run).toMatchObject({ passed: 1, baseline: { passed: 1 } });
});

test('with the provider down, a not-contains case is an error, and no other tier is tried', async () => {
  const gate = await startGate();
  await gate.putCases([{ vars: { city: 'Oslo' }, assert: [{ type: 'not-contains', value: 'Rome' }] }]);
  gate.mock.reply({ error: 529 });
  expect(await gate.test(await gate.draft())).toMatchObject({ passed: 0, errors: 1 });
  expect(new Set(gate.mock.requests.map((request) => request.model)).size).toBe(1);
});

test.each([
  ['an empty suite', [], 'suite'],
  ['cases that check nothing', [{ vars: { city: 'Oslo' }, assert: [] }], 'pass_rate'],
  [
    'cases that never reach a model',
    [{ vars: {}, assert: [{ type: 'status', value: 'validation_error' }] }],
    'pass_rate',
  ],
])('%s give no pass', async (_name, cases, blocker) => {
  const gate = await startGate();
  await gate.putCases(cases);
  const id = await gate.draft();
  await gate.test(id);
  await gate.approve(id);
  expect(await gate.blockers(id)).toEqual([blocker]);
});

test('repeats expose a flaky case, which does not pass', async () => {
  const gate = await startGate();
  await gate.putCases([caseFor('Oslo')]);
  gate.mock.reply(obeyPrompt, { text: 'No idea.' }, obeyPrompt);
  expect(await gate.test(await gate.draft(), { repeats: 3 })).toMatchObject({ passed: 0, flaky: 1 });
});

describe('evidence', () => {
  test('recorded outputs pass the gate when no model is configured', async () => {
    const gate = await startGate({});
    await gate.putCases([recorded('Oslo')]);
    const id = await gate.draft();
    await gate.pass(id);
    expect((await gate.gate(id)).runs[0].evidence).toBe('recorded');
  });

  test('with a model, one recorded output makes the whole run unacceptable', async () => {
    const gate = await startGate();
    await gate.putCases([recorded('Oslo'), caseFor('Rome')]);
    const id = await gate.draft();
    await gate.approve(id);
    expect(await gate.test(id)).toMatchObject({ passed: 2, evidence: 'recorded' });
    expect(await gate.blockers(id)).toEqual(['test_run']);

    await gate.test(id, { evidence: 'model' });
    expect((await gate.release(id)).status).toBe(200);
  });

  test('with nothing to run on, every case is an error', async () => {
    const gate = await startGate({});
    expect(await gate.test(await gate.draft())).toMatchObject({ passed: 0, errors: 2 });
  });

  test('re-testing the built-in summarizer offline passes its suite and sets last_tested', async () => {
    const { call } = await startGate({});
    const { body } = await call('POST', '/prompts/summarizer/article/versions/1.0.0/test-runs?wait=true');
    expect(body).toMatchObject({ evidence: 'offline', passed: body.total });
    expect(body.total).toBeGreaterThanOrEqual(20);
    expect((await call('GET', '/resolve/summarizer/prod/article/latest')).body.last_tested).toBe(
      body.finished,
    );
  });
});

test('the estimate counts the calls that the run then makes', async () => {
  const gate = await startGate();
  await gate.ship({}, 'dev');
  const id = await gate.draft({ version: '1.0.1' });
  const choices = { repeats: 2, tier: 'anthropic/claude-sonnet-5-5' };
  const { body } = await gate.call('GET', `/changes/${id}/test-estimate?${new URLSearchParams(choices)}`);
  gate.mock.requests.length = 0;
  await gate.test(id, choices);

  expect(gate.mock.requests.map((request) => request.model)).toEqual(
    Array(body.calls).fill('claude-sonnet-5-5'),
  );
  expect(body.calls).toBe(8);
  expect(body.cost_usd).toBeCloseTo((8 * 500 * 10) / 1e6, 2);
});

describe('a run under way', () => {
  async function startHanging(options) {
    const gate = await startGate(options);
    await gate.putCases(CITIES.map(caseFor));
    const id = await gate.draft();
    await gate.approve(id);
    gate.mock.reply(obeyPrompt, { fault: 'hang' });
    const { status, body } = await gate.author.call('POST', `/changes/${id}/test-runs`);
    expect(status).toBe(202);
    const read = async () => (await gate.call('GET', `/test-runs/${body.id}`)).body;
    await vi.waitFor(async () => expect(await read()).toMatchObject({ status: 'running', done: 1 }), 10_000);
    return { gate, id, read, cancel: () => gate.author.call('POST', `/test-runs/${body.id}/cancel`) };
  }

  test('shows progress, keeps to its concurrency, and stops its calls when cancelled', async () => {
    const { gate, id, cancel } = await startHanging(undefined);
    await vi.waitFor(() => expect(gate.mock.requests).toHaveLength(5), 10_000);
    expect((await cancel()).body).toMatchObject({ status: 'cancelled', done: 1 });
    await vi.waitFor(
      () => expect(gate.mock.requests.filter((request) => request.aborted)).toHaveLength(4),
      10_000,
    );
    expect(await gate.blockers(id)).toEqual(['test_run']);
  });

  test('waits for a rate limit instead of failing its cases', async () => {
    const models = [{ id: 'claude-haiku-5-5', rate_limit: { requests_per_minute: 1 } }];
    const providers = (url) => ({
      providers: [{ name: 'a', type: 'anthropic', base_url: url, api_key_env: 'MOCK_KEY', models }],
    });
    const { gate, cancel } = await startHanging({ providers });
    expect((await cancel()).body).toMatchObject({ done: 1, errors: 0 });
    expect(gate.mock.requests).toHaveLength(1);
  });

  test('that a restart finds is marked interrupted for good', async () => {
    const { gate, id, read } = await startHanging(undefined);
    await interruptAbandonedRuns(gate.services.db);
    expect((await read()).status).toBe('running');
    // Among replicas, a new server cannot know that the run's own is gone until the lease has passed.
    if (onPostgres()) skipAhead(15_000);
    await interruptAbandonedRuns(gate.services.db, { own: gate.services.testRunner.running });
    expect((await read()).status).toBe('running');
    await interruptAbandonedRuns(gate.services.db, { atStart: true });
    expect((await read()).status).toBe('interrupted');
    await gate.services.testRunner.stop();
    expect((await read()).status).toBe('interrupted');
    expect(await gate.blockers(id)).toEqual(['test_run']);
  });
});

test('a suite is saved whole or not at all, and a second writer is told', async () => {
  const gate = await startGate();
  const put = (body) => gate.author.call('PUT', SUITE_PATH, body);
  const refused = await put({
    cases: [caseFor('Lima'), { assert: [{ type: 'javascript', value: 'true' }] }],
  });
  expect([refused.status, refused.body.details[0].path]).toEqual([400, 'cases.1.assert.0.type']);

  await gate.author.call('POST', `${SUITE_PATH}/cases`, { cases: [caseFor('Pune')] });
  expect((await put({ cases: [], revision: 1 })).status).toBe(409);
  expect((await gate.call('GET', SUITE_PATH)).body.cases).toEqual(['Oslo', 'Rome', 'Pune'].map(caseFor));
});
