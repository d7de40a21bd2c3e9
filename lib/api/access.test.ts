import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROLES } from '@/lib/auth/actor';
import { onPostgres } from '@/testing/databases';
import { ROUTE_ACCESS } from '@/testing/route-access';
import { seedSession } from '@/testing/seed-user';
import { startApp } from '@/testing/start-app';

/** Read from the router itself, so that a route which bypasses `route()` is found too. */
function servedRoutes({ api }) {
  return api.routes
    .map(
      ({ method, path }) =>
        `${method} /${posix.relative('/api/v1', path).replace(/:(\w+)(\{.*\})?/g, '{$1}')}`,
    )
    .filter((name) => name !== 'GET /../health');
}

const isLangfuse = (name) => name.includes('/public/v2/');

const SAMPLES = { agent: 'summarizer', variant: 'article', version: '1.0.0' };

/** Sends a request that is empty but for its environment, and gives 401, 403 or `allowed`. */
async function attempt(call, name, { environment = 'prod', headers = {} } = {}) {
  const [method, template] = name.split(' ');
  const path = template.replace(/\{(\w+)\}/g, (_, key) => ({ ...SAMPLES, environment })[key] ?? '999');
  const body = BODIES[template.split('/')[1]]?.(environment) ?? {};
  const label = environment === 'prod' ? 'production' : environment;
  const query = isLangfuse(name) ? `?label=${label}` : (QUERIES[name] ?? '');
  const { status } = await call(method, path + query, method === 'GET' ? undefined : body, { headers });
  expect(status, name).not.toBe(500);
  return status === 401 || status === 403 ? status : 'allowed';
}

// An export that went ahead would start a process, for each caller.
const QUERIES = { 'GET /suites/{agent}/{variant}/export': '?format=none' };

// A token's limit is checked on a request that parses.
const BODIES = {
  summarize: (environment) => ({ article_text: 'Too short.', environment }),
  run: () => ({ input: {} }),
  validate: () => ({ output: '' }),
};

async function expectEachRoute(call, expected, options) {
  const got = {};
  const wanted = {};
  for (const [name, rule] of Object.entries(ROUTE_ACCESS)) {
    const [least, limited] = rule.split(' ');
    wanted[name] = expected({ least, limited, name });
    got[name] = await attempt(call, name, options);
  }
  expect(got).toEqual(wanted);
}

test('every route has a rule, and every rule a route', async () => {
  expect(servedRoutes(await startApp()).sort()).toEqual(Object.keys(ROUTE_ACCESS).sort());
  for (const rule of Object.values(ROUTE_ACCESS)) {
    expect(rule).toMatch(/^(public|viewer|author|reviewer|admin)( \+limited| \+any)?$/);
  }
});

test('a visitor reaches only the public routes', async () => {
  const app = await startApp();
  await expectEachRoute(app.anonymous, ({ least }) => (least === 'public' ? 'allowed' : 401));
});

// The rules do not depend on the database. On PostgreSQL the point is that every route's queries run.
test.for(onPostgres() ? ['admin'] : ROLES)(
  'a %s reaches what the role allows, by token and by session',
  async (role) => {
    const app = await startApp();
    const { call, actor } = await app.as(role);
    const expected = ({ least }) => (ROLES.indexOf(least) <= ROLES.indexOf(role) ? 'allowed' : 403);
    await expectEachRoute(call, expected);

    // A session for each request, since one of the routes signs out.
    await expectEachRoute(async (method, path, body) => {
      const { name, value } = await seedSession(app.services.db, actor);
      return app.anonymous(method, path, body, { headers: { cookie: `${name}=${value}` } });
    }, expected);
  },
);

test("an admin's limited token reads and runs in its environment, and does nothing else", async () => {
  const { call } = await (await startApp()).as('admin', { environment: 'staging' });
  await expectEachRoute(call, ({ limited }) => (limited ? 'allowed' : 403), { environment: 'staging' });
  await expectEachRoute(call, ({ limited }) => (limited === '+any' ? 'allowed' : 403), {
    environment: 'prod',
  });
});

test('a wrong token is refused everywhere, rather than taken for a visitor', async () => {
  const app = await startApp();
  await expectEachRoute(app.anonymous, () => 401, { headers: { authorization: 'Bearer pg_wrong' } });
});

test("a token in Basic credentials opens Langfuse's routes, and no other", async () => {
  const app = await startApp();
  const headers = { authorization: `Basic ${btoa(`any:${(await app.as('admin')).token}`)}` };
  const expected = ({ least, name }) => (least === 'public' || isLangfuse(name) ? 'allowed' : 401);
  await expectEachRoute(app.anonymous, expected, { headers });
});

test("no write is taken from another site's page", async () => {
  const app = await startApp();
  const { name, value } = await seedSession(app.services.db, (await app.as('admin')).actor);
  const headers = { cookie: `${name}=${value}`, origin: 'https://elsewhere.example' };
  await expectEachRoute(app.anonymous, (route) => (route.name.startsWith('GET') ? 'allowed' : 403), {
    headers,
  });
});

test('a caller is refused before the body is read', async () => {
  const app = await startApp();
  expect((await app.anonymous('POST', '/users', '{not JSON')).status).toBe(401);
  expect((await (await app.as('reviewer')).call('POST', '/users', '{not JSON')).status).toBe(403);
});
