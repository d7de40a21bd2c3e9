import { expect, test } from 'vitest';
import { MOCK_KEY, PROVIDER_SECRET } from '@/testing/mock-provider';
import { startApp } from '@/testing/start-app';

const MODELS = [
  { id: 'dear', price: { input: 3, output: 15 }, targeted_only: true },
  { id: 'org/cheap:1b', price: { input: 1, output: 2 }, rate_limit: { requests_per_minute: 60 } },
];

async function start() {
  const acme = { name: 'acme', type: 'openai', api_key_env: 'MOCK_KEY', models: MODELS };
  const app = await startApp({ providers: (url) => ({ providers: [{ ...acme, base_url: `${url}/v1` }] }) });
  return {
    ...app,
    list: async () => (await app.call('GET', '/providers')).body,
    test: async (model = 'org/cheap:1b') => (await app.call('POST', '/providers/acme/test', { model })).body,
  };
}

test('tiers are listed cheapest first, with neither key nor address', async () => {
  const app = await start();
  const listed = await app.list();
  expect(listed.tiers).toMatchObject([
    { name: 'acme/org/cheap:1b', provider: 'acme', rate_limit: { requests_per_minute: 60 } },
    { model: 'dear', targeted_only: true, price: { input: 3, output: 15, cache_write: 3 } },
  ]);
  for (const secret of [MOCK_KEY, '127.0.0.1']) expect(JSON.stringify(listed)).not.toContain(secret);
});

test.for([
  ['ok', { text: 'OK' }],
  ['ok', { text: 'O', stop: 'truncated' }],
  ['empty', { empty: true }],
  ['auth', { error: 401 }],
  ['auth', { noCredit: 429 }],
  ['rate_limit', { error: 429 }],
  ['timeout', { error: 504 }],
  ['unavailable', { fault: 'html' }],
  ['rejected', { error: 404 }],
])('a connection test makes one call and reports %s for %j', async ([outcome, reply]) => {
  const app = await start();
  app.mock.reply(reply);
  const result = await app.test('dear');
  expect(result.outcome).toBe(outcome);
  expect(JSON.stringify(result)).not.toContain(PROVIDER_SECRET);
  expect(app.mock.requests.map(({ model }) => model)).toEqual(['dear']);
});

test('a connection test counts against the budget, and respects a Retry-After', async () => {
  const app = await start();
  app.mock.reply({ text: 'OK', usage: { input: 20, output: 1 } }, { error: 429, retryAfter: 10 });
  await app.test();
  expect((await app.list()).providers[0].spent_usd).toBe(0.000022);
  await app.test('dear');
  expect((await app.test('dear')).outcome).toBe('rate_limit');
  await app.call('PUT', '/providers/acme/budget', { daily_usd: 0 });
  expect(await app.test()).toMatchObject({ outcome: 'budget', message: expect.stringContaining('$0.00') });
  expect((await app.test('other')).code).toBe('not_found');
  expect(app.mock.requests).toHaveLength(2);
});

test('health shows failures by kind, the cooldown and the outage, until the tier answers', async () => {
  const app = await start();
  app.mock.reply({ error: 504 }, { error: 500 });
  for (let count = 0; count < 5; count++) await app.test();
  const last_failures = [{ kind: 'unavailable' }, { kind: 'timeout' }];
  expect((await app.list()).tiers[0].health).toMatchObject({
    last_answer: null,
    last_failures,
    cooling_until: expect.any(String),
    outage: { alert: 1 },
  });

  app.mock.reply({ text: 'OK' });
  await app.test();
  const recovered = { last_answer: expect.any(String), last_failures, cooling_until: null, outage: null };
  expect((await app.list()).tiers[0].health).toMatchObject(recovered);
});
