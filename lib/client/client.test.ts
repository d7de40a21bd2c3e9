import { expect, onTestFinished, test, vi } from 'vitest';
import { listenApp } from '@/testing/listen-app';
import { TIP_SCHEMA } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';
import { createClient } from './index';

const REF = 'travel/prod/tips/latest';
const TIP = { reasoning: 'Flat.', answer: 'walk' };
const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 10 });

const proxyPage = (status) => (_request, response) => response.writeHead(status).end('<h1>Proxy</h1>');

async function startClient(fields = {}) {
  const app = await startApp({ model: true });
  const front = await listenApp(app);
  const { token } = await app.as('viewer', { environment: 'prod' });
  const errors = [];
  function connect(options = {}) {
    const client = createClient({
      baseUrl: `${front.url}/`,
      token,
      onError: (error) => errors.push(error),
      ...options,
    });
    onTestFinished(() => client.close());
    return client;
  }
  const client = connect();
  const ship = (version) => seedRelease(app.services.db, { ...fields, version }, ['prod']);
  await ship('1.0.0');
  return {
    ...app,
    ...{ front, client, connect, errors, ship },
    rollBack: () => app.call('POST', '/rollbacks', { ref: REF, reason: 'Wrong.' }),
    serves: (version) => eventually(async () => expect((await client.resolve(REF)).version).toBe(version)),
  };
}

test('it serves from memory, and hears of a release and a rollback', async () => {
  const { client, front, ship, rollBack, serves } = await startClient();
  await serves('1.0.0');
  await ship('1.1.0');
  await serves('1.1.0');

  const asked = front.paths.length;
  for (let count = 0; count < 100; count++) await client.resolve(REF);
  expect(front.paths.length - asked).toBeLessThanOrEqual(1);
  await rollBack();
  await serves('1.0.0');
});

test('it renders exactly what the server sends to a model', async () => {
  const { client, mock } = await startClient({
    user_template: String.raw`{{ city }} \{{x}} {{tone}} {{extra}}`,
    input_schema: { type: 'object', properties: { tone: { default: 'dry' }, city: {} }, required: ['city'] },
    examples: [{ user: 'Rome', assistant: JSON.stringify(TIP) }],
    schema_ref: 'tip.v1',
    new_schema: TIP_SCHEMA,
  });
  const input = { city: '<i>$& {{tone}}', extra: { k: [null] } };
  mock.reply({ json: TIP });
  expect(await client.run(REF, input)).toMatchObject({ status: 'ok', result: TIP });

  const prompt = await client.resolve(REF);
  expect(prompt.render(input)).toEqual({
    system: mock.requests[0].system,
    messages: mock.requests[0].messages,
  });
  expect(() => prompt.render({ extra: 1 })).toThrow('city: This variable is required');
  expect(() => prompt.render({ ...input, town: 1 })).toThrow('town: The prompt has no such variable');
  expect(await client.validate(REF, '{}')).toMatchObject({ status: 'invalid_output' });
});

test.each([502, 404])(
  'behind a proxy that answers %i it keeps the last good prompt, then catches up',
  async (status) => {
    const { client, front, ship, serves, errors } = await startClient();
    await serves('1.0.0');
    front.intercept = proxyPage(status);
    front.dropConnections();
    await ship('1.1.0');
    await eventually(() => expect(errors.map((error) => error.message).join()).toContain(`HTTP ${status}`));

    expect((await client.resolve(REF)).version).toBe('1.0.0');
    await expect(client.run(REF, {})).rejects.toMatchObject({ code: 'unreachable' });
    front.intercept = null;
    await serves('1.1.0');
  },
);

test('where a proxy lets no stream through, it polls', async () => {
  const { front, ship, serves } = await startClient();
  front.intercept = (request, response) =>
    request.url.includes('/events') && proxyPage(501)(request, response);
  await serves('1.0.0');
  await ship('1.1.0');
  await serves('1.1.0');
});

test('a release during a request is not lost behind the older answer', async () => {
  const { connect, ship } = await startClient();
  let raced = false;
  const client = connect({
    async fetch(url, init) {
      const response = await fetch(url, init);
      if (url.endsWith(REF) && !raced) {
        raced = true;
        await ship('1.1.0');
        await new Promise((resume) => setTimeout(resume, 100));
      }
      return response;
    },
  });
  await client.resolve('travel/prod/tips/1.0.0');
  await eventually(async () => expect((await client.resolve(REF)).version).toBe('1.1.0'));
});

test('events carry the followed prompts, but only those that the token may still read', async () => {
  const { api, as, ship } = await startClient();
  const [limited, other] = [await as('viewer', { environment: 'prod' }), await as('viewer')];
  async function open({ token }) {
    const headers = { authorization: `Bearer ${token}` };
    const reader = (
      await api.request(`/api/v1/events?refs=${REF},travel/dev/tips/latest`, { headers })
    ).body.getReader();
    onTestFinished(() => reader.cancel());
    return async () =>
      JSON.parse(
        Buffer.from((await reader.read()).value)
          .toString()
          .split('data:')[1],
      ).refs;
  }
  const [nextLimited, nextOther] = [await open(limited), await open(other)];
  expect(await nextLimited()).toEqual({
    [REF]: { etag: expect.any(String), prompt: expect.objectContaining({ version: '1.0.0' }) },
  });
  expect(Object.keys(await nextOther())).toHaveLength(2);

  const [{ id }] = (await other.call('GET', '/tokens')).body.tokens;
  await other.call('DELETE', `/tokens/${id}`);
  await ship('0.9.0');
  expect(await nextLimited()).toEqual({ [REF]: { etag: expect.any(String) } });
  expect(await nextOther()).toEqual({});
});

test('a prompt that no longer resolves is dropped, and stays so while the server is down', async () => {
  const { client, front, rollBack, serves } = await startClient();
  await serves('1.0.0');
  await rollBack();
  await eventually(() => expect(client.resolve(REF)).rejects.toMatchObject({ code: 'not_found' }));
  front.intercept = proxyPage(503);
  await expect(client.resolve(REF)).rejects.toMatchObject({ code: 'unreachable' });
});

test('a snapshot serves with no server, or one that hangs, and gives way to one that answers', async () => {
  const { call, connect, front, ship } = await startClient();
  const snapshot = { format: 1, prompts: { [REF]: (await call('GET', `/resolve/${REF}`)).body } };
  await ship('1.1.0');
  expect((await connect({ snapshot }).resolve(REF)).version).toBe('1.1.0');

  const alone = createClient({ snapshot });
  expect((await alone.resolve(REF)).render({ city: 'Oslo' }).messages[0].content).toBe(
    'Give one tip for Oslo.',
  );
  await expect(alone.resolve('travel/dev/tips/latest')).rejects.toThrow('snapshot does not hold');

  front.intercept = () => true;
  expect((await connect({ snapshot, resolveTimeoutMs: 50 }).resolve(REF)).version).toBe('1.0.0');
});

test('closing ends the stream on the server too', async () => {
  const { client, services, serves } = await startClient();
  await serves('1.0.0');
  await eventually(() => expect(services.libraryWatch.size).toBe(1));
  client.close();
  await eventually(() => expect(services.libraryWatch.size).toBe(0));
  await expect(client.resolve(REF)).rejects.toMatchObject({ code: 'closed' });
});

test('mistakes are named, and a token is never repeated', async () => {
  const { client, connect } = await startClient();
  expect(() => connect({ baseUrl: 'localhost:3000' })).toThrow('URL in full');
  expect(() => connect({ token: 'pg_a\nb' })).toThrow(/^The API token is missing or malformed/);
  expect(() => connect({ snapshot: { format: 2, prompts: {} } })).toThrow('newer Promptgate');
  await expect(client.resolve('travel/tips')).rejects.toThrow('is not a reference');
  await expect(client.run('../../users/x', {})).rejects.toThrow('is not a reference');
  await expect(client.resolve('travel/dev/tips/latest')).rejects.toMatchObject({ code: 'forbidden' });
  await expect(connect({ token: 'pg_wrong' }).resolve(REF)).rejects.toMatchObject({ code: 'unauthorized' });
});
