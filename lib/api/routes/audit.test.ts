import { createHash } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { recordEvent } from '@/lib/audit/record-event';
import { startGate } from '@/testing/gate';
import { startApp } from '@/testing/start-app';

const download = (app, { token }, query) =>
  app.api.request(`/api/v1/audit/export?${query}`, { headers: { authorization: `Bearer ${token}` } });

const linesOf = async (response) => (await response.text()).split('\n').filter(Boolean).map(JSON.parse);

test('filters by actor, action, topic, subject and words', async () => {
  const gate = await startGate();
  await gate.ship({}, 'dev');
  await gate.reviewer.call('POST', '/rollbacks', {
    ref: 'travel/dev/tips/1.0.0',
    reason: 'Wrong 100% of the time',
  });
  const actions = async (query) =>
    (await gate.reviewer.call('GET', `/audit?${query}`)).body.events.map(({ action }) => action);

  expect(await actions(`actor=${gate.reviewer.actor.email.toUpperCase()}`)).toEqual([
    'release.rolled_back',
    'change.approved',
  ]);
  expect(await actions('action=change')).toEqual(['change.approved', 'change.opened']);
  expect(await actions('action=version.released&subject=travel/tips&actor=')).toEqual(['version.released']);
  expect(await actions('q=TIME+wrong')).toEqual(['release.rolled_back']);
  expect(await actions('q=%25')).toEqual(['release.rolled_back']);
  expect(await actions('action=chang_')).toEqual([]);
});

test('filters by time, with both ends included', async () => {
  const { services, call } = await startApp();
  const times = ['2001-02-28T23:59:59.999Z', '2001-03-01T00:00:00.000Z', '2001-03-01T23:59:59.999Z'];
  for (const at of times) {
    vi.setSystemTime(at);
    await recordEvent(services.db, 'system', {
      action: 'note.made',
      subject: 'notes',
      summary: 'made a note',
    });
  }
  vi.useRealTimers();
  const found = async (query) =>
    (await call('GET', `/audit?${query}`)).body.events.map(({ at }) => at).reverse();
  expect(await found('since=2001-03-01&until=2001-03-01')).toEqual(times.slice(1));
  expect(await found('until=2001-02-28T19:00:00-05:00')).toEqual(times.slice(0, 2));
});

test.each(['since=yesterday', 'until=2001-02-30', 'cursor=x', 'limit=0', 'user=me'])(
  'refuses %s',
  async (query) => {
    const { status, body } = await (await startApp()).call('GET', `/audit?${query}`);
    expect([status, body.details[0].path]).toEqual([400, query.split('=')[0]]);
  },
);

test('pages neither skip nor repeat an event while the log grows', async () => {
  const { call, as } = await startApp();
  const all = (await call('GET', '/audit')).body.events;
  const paged = [];
  for (let cursor = ''; cursor !== null; await as('viewer')) {
    const { body } = await call('GET', `/audit?limit=1${cursor && `&cursor=${cursor}`}`);
    paged.push(...body.events);
    cursor = body.next_cursor;
  }
  expect(paged).toEqual(all);
});

test('only admins read or export account and token events', async () => {
  const app = await startApp();
  await app.call('POST', '/users', { email: 'new@example.com', role: 'viewer' });
  for (const [role, expected] of [
    ['reviewer', []],
    ['admin', ['user.invited']],
  ]) {
    const reader = await app.as(role);
    const { events } = (await reader.call('GET', '/audit?action=user')).body;
    const exported = await linesOf(await download(app, reader, 'format=jsonl&action=user'));
    for (const list of [events, exported]) expect(list.map(({ action }) => action)).toEqual(expected);
  }
});

test('JSON Lines can be verified as the manual says, with none of our code', async () => {
  const app = await startApp();
  const { db } = app.services;
  await db.transaction(async () => {
    const entry = {
      action: 'note.made',
      subject: 'é\n"日本"\ud800',
      summary: '=1',
      details: { b: 1, a: '\u2028' },
    };
    for (let count = 0; count < 1100; count++) await recordEvent(db, 'system', entry);
  });
  const admin = await app.as('admin');
  let head = '0'.repeat(64);
  for (const event of await linesOf(await download(app, admin, 'format=jsonl'))) {
    const { sequence, at, actor, action, subject, summary, details } = event;
    const fields = JSON.stringify([head, sequence, at, actor, action, subject, summary, details]);
    head = createHash('sha256').update(fields).digest('hex');
    expect(event.hash).toBe(head);
  }
  expect((await admin.call('GET', '/audit/verify')).body.head).toBe(head);
});

test('CSV is a download in UTF-8 with a byte-order mark, and its formulas are text', async () => {
  const app = await startApp();
  await recordEvent(
    app.services.db,
    { email: '=a@example.com' },
    { action: 'note.made', subject: '日本', summary: 'x' },
  );
  const response = await download(app, await app.as('admin'), 'format=csv&action=note');
  expect(response.headers.get('content-disposition')).toMatch(/^attachment; filename=".*\.csv"$/);
  expect(Buffer.from(await response.arrayBuffer()).toString()).toMatch(
    /^\uFEFFsequence,at,actor,action,subject,summary,details\r\n"\d+","[^"]+","'=a@example.com","note.made","日本","x","\{\}"\r\n$/,
  );
});
