import { expect, onTestFinished, test, vi } from 'vitest';
import { listAuditEvents } from '@/db/audit-events';
import { saveBudget } from '@/db/budgets';
import { createApi } from '@/lib/api/create-api';
import { createServices } from '@/lib/server/create-services';
import { readSettings } from '@/lib/server/settings';
import { failInserts } from '@/testing/databases';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';

const RUN = '/run/travel/prod/tips/latest';
const BODY = { input: { city: 'Oslo' } };

/** At the first provider, a call reserves one dollar and costs this much. */
const costing = (usd, more = {}) => ({ text: 'Walk.', usage: { input: 10, output: usd * 100 }, ...more });

async function start({ prices = { first: 10_000 }, settings = {} } = {}) {
  // Noon, so that no test straddles two days.
  vi.useFakeTimers({ toFake: ['Date'], now: new Date().setUTCHours(12, 0, 0, 0), shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  const providers = (url) => ({
    providers: Object.entries(prices).map(([name, output]) => ({
      name,
      type: 'openai',
      base_url: `${url}/v1`,
      api_key_env: 'MOCK_KEY',
      models: [{ id: `${name}-model`, price: output && { input: 0, output } }],
    })),
  });
  const app = await startApp({ providers, settings });
  await seedRelease(app.services.db, { max_output_tokens: 100 });
  return {
    ...app,
    run: (init) => app.call('POST', RUN, BODY, init),
    budget: (daily_usd, name = 'first') => app.call('PUT', `/providers/${name}/budget`, { daily_usd }),
    standing: async () => (await app.call('GET', '/providers')).body.providers[0],
  };
}

/** Other services on the same data folder, sharing no memory or connection, as another process would. */
async function startSecond(app) {
  const services = await createServices(readSettings(app.environ), app.services.logger);
  const headers = { authorization: `Bearer ${(await app.as('viewer')).token}` };
  const init = { method: 'POST', body: JSON.stringify(BODY), headers };
  return { services, run: () => createApi(services).request(`/api/v1${RUN}`, init) };
}

test('many calls at once never overshoot', async () => {
  const app = await start();
  await app.budget(5.5);
  app.mock.reply(costing(1, { delayMs: 50 }));
  const answers = await Promise.all(Array.from({ length: 40 }, () => app.run()));

  expect(answers.filter(({ status }) => status === 200)).toHaveLength(5);
  expect(answers.filter(({ status }) => status === 429)).toHaveLength(35);
  expect(app.mock.requests).toHaveLength(5);
  expect(await app.standing()).toMatchObject({ spent_usd: 5, reserved_usd: 0 });
});

test('a request waits for the reservations in its way, and does not go to a dearer provider', async () => {
  const app = await start({ prices: { first: 10_000, second: 20_000 } });
  await app.budget(1.5);
  app.mock.reply(costing(0.1, { delayMs: 20 }));
  const answers = await Promise.all([app.run(), app.run(), app.run()]);

  expect(answers.map(({ body }) => body.meta.provider)).toEqual(['first', 'first', 'first']);
  expect((await app.standing()).spent_usd).toBe(0.3);
});

test('an exhausted provider is skipped; with none left it is a rate limit until tomorrow, and no outage', async () => {
  const app = await start({ prices: { first: 10_000, second: 20_000 } });
  await app.budget(0.5);
  expect((await app.run()).body.meta).toMatchObject({ provider: 'second', attempts: [{ outcome: 'ok' }] });

  await app.budget(0, 'second');
  for (let count = 0; count < 6; count++) await app.run();
  const { status, headers, body } = await app.run();
  expect([status, body.status, body.meta.attempts]).toEqual([429, 'rate_limit', []]);
  expect(body.message).toMatch(/daily budget of first \(\$0\.50\).*daily budget of second \(\$0\.00\)/);
  expect(Number(headers.get('retry-after')) / 3600).toBeCloseTo(12, 1);
  for (const { health } of (await app.call('GET', '/providers')).body.tiers) {
    expect(health).toMatchObject({ last_failures: [], cooling_until: null, outage: null });
  }
});

test('spend from before a budget counts, across a restart, and a new day starts afresh', async () => {
  const app = await start();
  app.mock.reply(costing(1));
  const earlier = await startSecond(app);
  await earlier.run();
  await earlier.services.close();
  await app.run();

  expect((await app.budget(2.5)).body).toMatchObject({ daily_usd: 2.5, spent_usd: 2 });
  expect((await app.run()).status).toBe(429);
  vi.setSystemTime(Date.now() + 86_400_000);
  expect((await app.run()).status).toBe(200);
  expect((await app.standing()).spent_usd).toBe(1);
});

test('a provider without a budget is served while nothing can be written', async () => {
  const app = await start();
  app.mock.reply(costing(0.5));
  await app.standing();
  // A write by this request would queue behind the transaction that waits for it.
  const running = app.run();
  const answer = await app.services.db.transaction(() => running);
  expect([answer.status, (await app.standing()).spent_usd]).toEqual([200, 0.5]);
});

test("another process's reservation is in the way, and counts as spent once it is abandoned", async () => {
  const app = await start({ settings: { PROMPTGATE_TIMEOUT_MS: '1000' } });
  await app.budget(1.5);
  const other = await startSecond(app);
  const request = { system: '', messages: [], maxOutputTokens: 100 };
  await other.services.ledger.reserve(other.services.engine.tiers[0], request);
  await other.services.close();

  vi.setSystemTime(Date.now() - 60_000);
  const { body } = await app.run();
  expect(body).toMatchObject({ message: expect.stringContaining('under way'), meta: { retry_after_s: 5 } });
  vi.setSystemTime(Date.now() + 120_000);
  expect(await app.standing()).toMatchObject({ spent_usd: 1, reserved_usd: 0 });
  expect(app.mock.requests).toEqual([]);
});

test.for([
  ['a timeout keeps its reservation', { error: 504 }, 1],
  ['so does an answer without usage', { body: { choices: [{ message: { content: 'Walk.' } }] } }, 1],
  ['an error costs nothing', { error: 500 }, 0],
  ['a refusal costs what it used', costing(0.2, { stop: 'refused' }), 0.2],
])('%s', async ([, reply, spent_usd]) => {
  const app = await start();
  await app.budget(10);
  app.mock.reply(reply);
  await app.run();
  expect(await app.standing()).toMatchObject({ spent_usd, reserved_usd: 0 });
});

test('a call under way counts against a new budget, and is charged in full when cancelled', async () => {
  const app = await start();
  app.mock.reply({ fault: 'hang' });
  const caller = new AbortController();
  const running = app.run({ signal: caller.signal });
  await vi.waitFor(() => expect(app.mock.requests).toHaveLength(1), 10_000);
  expect((await app.budget(5)).body).toMatchObject({ spent_usd: 0, reserved_usd: 1 });
  caller.abort();
  await running;
  expect(await app.standing()).toMatchObject({ spent_usd: 1, reserved_usd: 0 });
});

test('a repair needs a reservation too', async () => {
  const app = await start();
  await app.budget(1.5);
  app.mock.reply(costing(1, { text: '<think>Only thought.</think>' }));
  const { body } = await app.run();
  expect(body).toMatchObject({ status: 'invalid_output', message: expect.stringContaining('daily budget') });
  expect(app.mock.requests).toHaveLength(1);
});

test('a test run ends when the budget does', async () => {
  const app = await start();
  await app.budget(2);
  app.mock.reply(costing(1));
  const cases = ['A', 'B', 'C', 'D'].map((city) => ({
    vars: { city },
    assert: [{ type: 'contains', value: 'Walk' }],
  }));
  await app.call('PUT', '/suites/travel/tips', { cases });
  const { body } = await app.call('POST', '/prompts/travel/tips/versions/1.0.0/test-runs?wait=true', {});
  expect(body).toMatchObject({ passed: 2, total: 4 });
});

test('an answer is delivered even if its reservation cannot be settled', async () => {
  const app = await start();
  await app.budget(5);
  await failInserts(app.storage, 'daily_spend');
  expect((await app.run()).status).toBe(200);
  expect((await app.standing()).reserved_usd).toBe(1);
});

test('a budget needs prices and a sane amount, and each change is audited', async () => {
  const app = await start({ prices: { first: 10_000, local: null } });
  expect((await app.budget(5, 'local')).body.message).toContain('local/local-model has no price');
  expect((await app.budget(5, 'nobody')).status).toBe(404);
  for (const amount of [-1, '5', 1e7, undefined]) expect((await app.budget(amount)).status).toBe(400);
  for (const amount of [5, 5, null]) await app.budget(amount);
  const events = await listAuditEvents(app.services.db, {}, { order: 'oldest', limit: 100 });
  expect(events.filter(({ subject }) => subject === 'first').map(({ summary }) => summary)).toEqual([
    'set the daily budget of first to $5.00',
    'removed the daily budget of first',
  ]);

  // As if the price had been taken out of the providers file later.
  await saveBudget(app.services.db, 'local', 5);
  await app.budget(0);
  expect((await app.run()).body.message).toContain('cannot cover a model that has no price');
});

test('a key alone is enough for a budget, under which a named model with no price is not called', async () => {
  const app = await startApp({ model: true });
  const { model } = app.services.engine.tiers.find(({ price }) => !price);
  expect((await app.call('PUT', '/providers/anthropic/budget', { daily_usd: 5 })).status).toBe(200);
  expect((await app.call('POST', '/providers/anthropic/test', { model })).body.outcome).toBe('budget');
  expect(app.mock.requests).toEqual([]);
});
