import { expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '@/lib/client';
import { PASSWORD, secretOf } from '../accounts';
import { install } from '../faults/installation';
import { caseFor } from '../gate';
import { startCluster } from '../postgres/cluster';
import { freshPostgres } from '../postgres/databases';
import { queryPostgres } from '../postgres/query';
import { runCli } from '../run-cli';
import { DRAFT } from '../samples';
import { startServer } from '../start-process';
import { temporaryFolder } from '../temporary-folder';
import { startReceiver } from '../webhook-receiver';

const REF = 'travel/dev/tips/latest';
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));
const statuses = (answers) => answers.map(({ status }) => status).sort();

const post = (server, path, body) =>
  fetch(`${server.url}/api/v1${path}`, { method: 'POST', body: JSON.stringify(body) });

test('two servers that start together on an empty database are one installation', async () => {
  const storage = { PROMPTGATE_DATA: temporaryFolder(), DATABASE_URL: await freshPostgres('') };
  const servers = await times(2, () => startServer(storage));
  const [a, b] = servers;
  const links = await eventually(() => servers.map(({ output }) => /first admin at (\S+)/.exec(output())[1]));
  expect(a.output()).toMatch(/kept in PostgreSQL at 127.0.0.1:\d+\/test_\w+\n/);
  expect(await queryPostgres(storage.DATABASE_URL, 'SELECT version FROM versions')).toHaveLength(1);

  // Either link works, on either server, and only once.
  const admin = { email: 'admin@example.com', name: 'Admin', password: PASSWORD };
  const setUps = await times(2, (index) =>
    post(servers[index], '/setup', { ...admin, secret: secretOf(links[1 - index]) }),
  );
  expect(statuses(setUps)).toEqual([200, 404]);
  const headers = {
    cookie: setUps
      .find(({ ok }) => ok)
      .headers.getSetCookie()[0]
      .split(';')[0],
  };
  const account = async (server) => (await fetch(`${server.url}/api/v1/account`, { headers })).status;
  expect([await account(a), await account(b)]).toEqual([200, 200]);
  expect(await (await fetch(`${b.url}/library`, { headers })).text()).toContain('admin@example.com');
  await fetch(`${a.url}/api/v1/session`, { method: 'DELETE', headers: { ...headers, origin: a.url } });
  expect(await account(b)).toBe(401);

  const visits = await times(70, (index) => post(servers[index % 2], '/summarize', {}));
  expect(visits.filter(({ status }) => status === 429)).toHaveLength(10);
  expect(await runCli(['audit', 'verify'], storage)).toMatchObject({ code: 0 });
  expect([await a.stop(), await b.stop()]).toEqual([0, 0]);
});

test('two servers race, one is killed, and the database crashes', { timeout: 120_000 }, async () => {
  const cluster = await startCluster();
  onTestFinished(cluster.remove);
  const { serve, mock, author, reviewer } = await install({
    PROMPTGATE_DATA: temporaryFolder(),
    DATABASE_URL: cluster.url,
  });
  const servers = await times(2, () => serve({ PROMPTGATE_WEBHOOK_NETWORKS: '127.0.0.1' }));
  const [a, b] = servers;
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  await a.must('POST', '/webhooks', { name: 'ops', url: receiver.url });
  const delivered = (type) => receiver.messages().filter((message) => message.type === type);
  const served = async (server) => (await server.must('GET', `/resolve/${REF}`)).version;

  // A release on one is the very next read on the other, and reaches the other's clients unasked.
  await a.releaseTips();
  const client = createClient({ baseUrl: b.url, token: author.token });
  onTestFinished(client.close);
  const clientHas = (version) =>
    eventually(async () => expect((await client.resolve(REF)).version).toBe(version));
  await clientHas('1.0.0');
  for (const version of ['1.0.1', '1.0.2', '1.0.3']) {
    const id = await b.approvedDraft('tips', version);
    const race = await times(4, (index) => servers[index % 2].call('POST', `/changes/${id}/release`));
    expect(statuses(race)).toEqual([200, 409, 409, 409]);
    expect([await served(a), await served(b)]).toEqual([version, version]);
    await clientHas(version);
  }

  // Writes from both make one chain.
  await times(20, (index) =>
    servers[index % 2].must('POST', '/schemas', { name: `s${index}.v1`, schema: { type: 'object' } }),
  );
  expect(await b.must('GET', '/audit/verify')).toMatchObject({ intact: true });

  // A revocation holds at once.
  const { id: tokenId, token } = await a.must('POST', '/tokens', { name: 'short-lived' });
  expect((await b.call('GET', `/resolve/${REF}`, undefined, { token })).status).toBe(200);
  await a.must('DELETE', `/tokens/${tokenId}`);
  expect((await b.call('GET', `/resolve/${REF}`, undefined, { token })).status).toBe(401);

  // A provider that fails on both raises one alert, and each event is delivered once.
  mock.reply({ error: 401 });
  await times(6, (index) => servers[index % 2].run('Oslo'));
  await eventually(() => expect(delivered('version.released').length).toBeGreaterThanOrEqual(4));
  await eventually(() => expect(delivered('alert.opened')).not.toEqual([]));
  expect((await b.must('GET', '/alerts')).alerts).toMatchObject([{ kind: 'outage' }]);
  expect([delivered('alert.opened').length, delivered('version.released').length]).toEqual([1, 4]);

  // A run that is cancelled on one stops on the other, which is running it.
  mock.reset();
  mock.reply({ fault: 'hang' });
  await a.must('PUT', '/suites/travel/slow', { cases: [caseFor('Oslo')] });
  const slow = await a.must('POST', '/changes', { ...DRAFT, variant: 'slow' });
  const startRun = async () => (await a.must('POST', `/changes/${slow.id}/test-runs`)).id;
  const statusOf = async (id) => (await b.must('GET', `/test-runs/${id}`)).status;
  const cancelled = await startRun();
  await eventually(() => expect(mock.requests).toHaveLength(1));
  await b.must('POST', `/test-runs/${cancelled}/cancel`);
  await eventually(() => expect(mock.requests[0].aborted).toBe(true));
  expect(await statusOf(cancelled)).toBe('cancelled');

  // What a killed server held passes to the other. Its lease and its claim are aged here, not waited for.
  const orphan = await startRun();
  await a.stop('SIGKILL');
  expect(await statusOf(orphan)).toBe('running');
  // Replicas send side by side, so the first to arrive need not be the first that was queued.
  const firstId = receiver.received[0].headers['webhook-id'];
  await queryPostgres(
    cluster.url,
    `UPDATE test_runs SET lease = '2000';
     UPDATE webhook_deliveries SET status = 'pending', next_attempt = '2000', claimed_until = '2000'
     WHERE message_id = '${firstId}'`,
  );
  await eventually(async () => expect(await statusOf(orphan)).toBe('interrupted'));
  await eventually(() =>
    expect(receiver.received.filter(({ headers }) => headers['webhook-id'] === firstId)).toHaveLength(2),
  );

  // The database crashes and comes back. The server that is left is never restarted.
  const rollBack = () => b.call('POST', '/rollbacks', { ref: REF, reason: 'Too terse.' }, reviewer);
  await cluster.crash();
  expect(await served(b)).toBe('1.0.3');
  expect(await rollBack()).toMatchObject({ status: 503, body: { code: 'unavailable' } });
  expect((await fetch(`${b.url}/api/health`)).status).toBe(200);
  expect((await b.call('GET', '/ready')).status).toBe(503);

  await cluster.start();
  await eventually(async () => expect((await b.call('GET', '/ready')).status).toBe(200));
  expect((await rollBack()).status).toBe(200);
  await clientHas('1.0.2');
  expect(await b.must('GET', '/audit/verify')).toMatchObject({ intact: true });
  expect(await b.stop()).toBe(0);
});
