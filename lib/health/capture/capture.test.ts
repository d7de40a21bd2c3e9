import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listAuditEvents } from '@/db/audit-events';
import { onPostgres } from '@/testing/databases';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';
import { storedText } from '@/testing/stored-text';
import { expireCaptures } from './window';

const MARKER = 'zq-marker-7731';
const CAPTURE = '/prompts/travel/tips/capture';
const SCHEMA = { type: 'object', properties: { tip: { type: 'string' } }, required: ['tip'] };

async function start({ on = true } = {}) {
  const app = await startApp({ model: true });
  const { db } = app.services;
  await seedRelease(db, { schema_ref: 'tip.v1', new_schema: SCHEMA });
  await seedRelease(db, { variant: 'other', schema_ref: 'tip.v1' });
  if (on) await app.call('PUT', CAPTURE, { minutes: 10 });
  app.mock.reply({ text: `Not JSON: ${MARKER}` });
  return {
    ...app,
    run: (path = '/run/travel/prod/tips/latest') => app.call('POST', path, { input: { city: MARKER } }),
    validate: (body) => app.call('POST', '/validate/travel/prod/tips/latest', body),
    list: async () => (await app.call('GET', CAPTURE)).body.captures,
    async isOnDisk() {
      await app.services.captures.flush();
      return (await storedText(app)).includes(MARKER);
    },
    async audited() {
      const events = await listAuditEvents(db, {}, { order: 'oldest', limit: 200 });
      return events.map(({ action }) => action).filter((action) => action.startsWith('capture.'));
    },
  };
}

function passMinutes(minutes) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 });
  onTestFinished(() => vi.useRealTimers());
}

test('nothing is kept when off, for another prompt, from the playground, or of a success', async () => {
  const app = await start({ on: false });
  await app.run();
  await app.call('PUT', CAPTURE, { minutes: 10 });
  await app.run('/run/travel/prod/other/latest');
  await app.run('/playground/travel/prod/tips/latest');
  app.mock.reply({ json: { tip: MARKER } });
  await app.run();
  expect([await app.list(), await app.isOnDisk()]).toEqual([[], false]);
});

test('a failure is kept with its input and faults; reading is audited and listing is not', async () => {
  const app = await start();
  app.mock.reply({ json: { advice: MARKER } }, { json: { tip: 'Walk.' } });
  const { request_id } = (await app.run()).body;
  const listed = await app.list();
  expect(listed).toMatchObject([{ request_id, status: 'ok', failed_level: 'schema', environment: 'prod' }]);

  expect((await app.call('GET', `/captures/${listed[0].id}`)).body).toMatchObject({
    input: { city: MARKER },
    outputs: [{ raw: expect.stringContaining(MARKER), problems: [{ path: '/tip' }] }],
  });
  expect(await app.audited()).toEqual(['capture.started', 'capture.read']);
  expect(JSON.stringify([listed, app.logs])).not.toContain(MARKER);
});

test.for([
  ['capture.deleted', (app) => app.call('DELETE', '/captures/1')],
  ['capture.stopped', (app) => app.call('DELETE', CAPTURE)],
  [
    'capture.expired',
    (app) => {
      passMinutes(11);
      return expireCaptures(app.services.db);
    },
  ],
])('after %s, no trace is left in the data folder', async ([action, end]) => {
  const app = await start();
  // Long enough to spill over many pages, and checkpointed so that the main file has it too.
  await app.validate({ output: `${MARKER} `.repeat(3000), input: { city: MARKER } });
  await app.list();
  await app.services.db.eraseDeleted();
  await app.call('GET', '/captures/1');
  expect(await app.isOnDisk()).toBe(true);

  await end(app);
  expect(await app.isOnDisk()).toBe(false);
  expect((await app.audited()).at(-1)).toBe(action);
});

test.skipIf(onPostgres())(
  "erasing a file is finished later when another program's read holds it up",
  async () => {
    const app = await start();
    await app.run();
    await app.list();
    const backup = new Sqlite(join(app.folder, 'promptgate.db'));
    backup.exec('BEGIN; SELECT count(*) FROM captures');
    await app.call('DELETE', CAPTURE);
    expect(await app.isOnDisk()).toBe(true);
    backup.close();
    await expireCaptures(app.services.db);
    expect(await app.isOnDisk()).toBe(false);
  },
);

test('an expired capture cannot be read before it is swept, or brought back', async () => {
  const app = await start();
  await app.run();
  const [{ id }] = await app.list();
  passMinutes(11);
  expect((await app.call('GET', `/captures/${id}`)).status).toBe(404);
  expect((await app.call('GET', CAPTURE)).body).toMatchObject({ expires: null, captures: [] });
  expect((await app.call('PUT', CAPTURE, { minutes: 10 })).body.captures).toEqual([]);
  expect(await app.isOnDisk()).toBe(false);
});

test('time, number and size are limited', async () => {
  const app = await start();
  for (const minutes of [0, 1.5, 4321])
    expect((await app.call('PUT', CAPTURE, { minutes })).status).toBe(400);
  expect((await app.call('PUT', '/prompts/no/such/capture', { minutes: 5 })).status).toBe(404);

  await Promise.all(Array.from({ length: 55 }, () => app.validate({ output: 'x'.repeat(50_001) })));
  expect(await app.list()).toHaveLength(50);
  const { input, outputs } = (await app.call('GET', '/captures/1')).body;
  expect([input, outputs[0].raw.length, outputs[0].clipped]).toEqual([null, 50_000, true]);
  expect((await app.call('POST', '/captures/1/test-case')).status).toBe(409);
});

test('a capture becomes a case, once, which fails until the output is right', async () => {
  const app = await start();
  await app.run();
  const [{ id }] = await app.list();
  expect((await app.call('POST', `/captures/${id}/test-case`)).body.in_suite).toBe(true);
  expect((await app.call('POST', `/captures/${id}/test-case`)).status).toBe(409);
  await app.call('DELETE', CAPTURE);
  expect((await app.call('GET', '/suites/travel/tips')).body.cases).toMatchObject([
    { vars: { city: MARKER }, assert: [{ type: 'status', value: 'ok' }] },
  ]);

  const runSuite = () => app.call('POST', '/prompts/travel/tips/versions/1.0.0/test-runs?wait=true', {});
  expect((await runSuite()).body).toMatchObject({ passed: 0, total: 1 });
  app.mock.reply({ json: { tip: 'Walk.' } });
  expect((await runSuite()).body).toMatchObject({ passed: 1, total: 1 });
});
