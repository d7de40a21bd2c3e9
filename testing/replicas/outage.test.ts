import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { freshStorage, rewrite } from '../databases';
import { startGate } from '../gate';
import { startRelay } from '../postgres/relay';
import { seedRelease } from '../seed-release';
import { seedSession } from '../seed-user';
import { startApp } from '../start-app';

const TIPS = '/resolve/travel/prod/tips/latest';
const AWAY = {
  status: 503,
  body: { code: 'unavailable', message: expect.stringContaining('cannot reach its database') },
};
const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

/** `cut` is a replica behind a network that can fail, and `other` one that keeps its connection. */
async function startPair(settings = {}) {
  const storage = await freshStorage();
  const relay = await startRelay(storage.DATABASE_URL);
  const other = await startApp({ storage });
  const cut = await startGate({ model: true, storage: { ...storage, DATABASE_URL: relay.url }, settings });
  await seedRelease(other.services.db);
  await cut.author.call('GET', TIPS);
  const isBack = () =>
    eventually(async () => expect((await cut.anonymous('GET', '/ready')).status).toBe(200));
  return { relay, cut, other, isBack };
}

test.for(['refuse', 'fallSilent'])(
  'when the network does %s, what was known goes on, and the rest fails clearly',
  async (fail) => {
    const { relay, cut, isBack } = await startPair();
    const { author, anonymous } = cut;
    const run = () => author.call('POST', '/run/travel/prod/tips/latest', { input: { city: 'Oslo' } });
    await run();
    const { name, value } = await seedSession(cut.services.db, author.actor);
    const page = () => anonymous('GET', '/account', undefined, { headers: { cookie: `${name}=${value}` } });
    expect((await page()).status).toBe(200);
    await relay[fail]();

    expect(await author.call('GET', TIPS)).toMatchObject({ status: 200, body: { version: '1.0.0' } });
    expect((await run()).body.status).toBe('ok');
    expect(await author.call('GET', '/resolve/summarizer/prod/article/latest')).toMatchObject(AWAY);
    expect(await cut.reviewer.call('GET', TIPS)).toMatchObject(AWAY);
    expect(await cut.putCases([])).toMatchObject(AWAY);
    expect(await page()).toMatchObject(AWAY);
    expect((await cut.api.request('/api/health')).status).toBe(200);
    expect(await anonymous('GET', '/ready')).toMatchObject(AWAY);
    expect(await anonymous('GET', '/ready?cached=true')).toMatchObject({
      status: 200,
      body: { status: 'cached' },
    });
    await eventually(() => expect(cut.logs.map(({ msg }) => msg)).toContain('the database is away'));

    await relay.mend();
    await isBack();
    expect((await cut.putCases([])).status).toBe(200);
    await cut.services.recorder.flush();
    expect((await author.call('GET', '/telemetry')).body.totals.requests).toBe(2);
    const said = cut.logs.filter(({ level, msg }) => level === 'error' || msg.startsWith('the database'));
    const cause = expect.stringContaining(fail === 'refuse' ? 'nothing listens' : 'does not answer');
    expect(said).toContainEqual(expect.objectContaining({ msg: 'the database is away', cause }));
    expect([...new Set(said.map(({ msg }) => msg))]).toEqual([
      'the database is away',
      'the database is back',
    ]);
    expect(new Set(said.map((line) => line.cause)).size, 'no cause is repeated').toBe(said.length);
  },
);

test('nothing is served once the grace has passed', async () => {
  const { relay, cut } = await startPair({ PROMPTGATE_OUTAGE_GRACE_SECONDS: '600' });
  await relay.refuse();
  const now = performance.now.bind(performance);
  const pass = (seconds) => vi.spyOn(performance, 'now').mockImplementation(() => now() + seconds * 1000);
  pass(500);
  expect((await cut.author.call('GET', TIPS)).status).toBe(200);
  pass(600);
  expect(await cut.author.call('GET', TIPS)).toMatchObject(AWAY);
  expect(await cut.anonymous('GET', '/ready?cached=true')).toMatchObject(AWAY);
  await expect(
    cut.services.resolve({ agent: 'travel', environment: 'prod', variant: 'tips', version: 'latest' }),
  ).rejects.toThrow();
});

test('an outage brings back neither a token nor a version that another replica withdrew before it', async () => {
  const { relay, cut, other, isBack } = await startPair();
  // Nobody asks the replica in between, so only the announcements can tell it. A busy machine gets more rounds.
  let round = 0;
  await eventually(async () => {
    const [leaver, version] = [await cut.as('viewer'), `1.${++round}.0`];
    for (const { call } of [cut.author, leaver]) await call('GET', TIPS);
    await other.call('PATCH', `/users/${leaver.actor.id}`, { disabled: true });
    await seedRelease(other.services.db, { version });
    await sleep(200 * round);

    await relay.refuse();
    const [served, revoked] = [await cut.author.call('GET', TIPS), await leaver.call('GET', TIPS)];
    await relay.mend();
    await isBack();
    expect([served.body.version, revoked.status]).toEqual([version, 503]);
  });
});

test('a provider with a budget is not called while the budget cannot be kept', async () => {
  const { relay, cut } = await startPair();
  const run = () => cut.author.call('POST', '/run/travel/prod/tips/latest', { input: { city: 'Oslo' } });
  await run();
  expect((await cut.call('PUT', '/providers/anthropic/budget', { daily_usd: 5 })).status).toBe(200);
  await run();
  await relay.refuse();
  expect((await run()).body).toMatchObject({ status: 'unknown', message: AWAY.body.message });
  expect(cut.mock.requests).toHaveLength(2);
});

test('what was announced while a replica was cut off reaches its listeners when it is back', async () => {
  const { relay, cut, other } = await startPair();
  await relay.refuse();
  await eventually(() => expect(cut.logs.map(({ msg }) => msg)).toContain('the database is away'));
  const heard = vi.fn();
  cut.services.db.listen('library', heard);
  await seedRelease(other.services.db, { version: '1.1.0' });
  expect((await cut.author.call('GET', TIPS)).body.version).toBe('1.0.0');

  await relay.mend();
  await eventually(() => expect(heard).toHaveBeenCalled());
  expect((await cut.author.call('GET', TIPS)).body.version).toBe('1.1.0');
});

test('after a failover to a standby that was behind, nothing that it lacks is served', async () => {
  const { relay, cut, other, isBack } = await startPair();
  const { id } = await seedRelease(other.services.db, { version: '1.1.0' }, ['prod']);
  expect((await cut.author.call('GET', TIPS)).body.version).toBe('1.1.0');
  const revised = vi.fn();
  cut.services.libraryWatch.add({ revised, ended() {} });
  await eventually(() => expect(revised).toHaveBeenCalledOnce());

  await relay.refuse();
  await rewrite(
    other.storage,
    'releases',
    `DELETE FROM releases WHERE version_id = ${id}; UPDATE library_revision SET revision = revision - 1`,
  );
  // Another replica is back first, and its release takes the lost one's revision.
  await seedRelease(other.services.db, { variant: 'visas' }, ['prod']);
  await relay.mend();
  await isBack();

  await eventually(() => expect(revised).toHaveBeenCalledTimes(2));
  expect(revised.mock.calls[1]).toEqual(revised.mock.calls[0]);
  expect((await cut.author.call('GET', TIPS)).body.version).toBe('1.0.0');
});
