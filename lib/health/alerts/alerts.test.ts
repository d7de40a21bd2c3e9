import { expect, test } from 'vitest';
import { lastAuditEvent } from '@/db/audit-events';
import { TIP_SCHEMA } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';

const GOOD = JSON.stringify({ reasoning: 'Flat.', answer: 'walk' });

/** 1.0.0 has served 40 good answers, and 1.1.0 has just been released. */
async function startAfterRelease() {
  const app = await startApp({ model: true });
  const ship = (version) =>
    seedRelease(app.services.db, { version, schema_ref: 'tip.v1', new_schema: TIP_SCHEMA });
  async function send(times, route, body, version = 'latest') {
    for (let count = 0; count < times; count++)
      await app.call('POST', `/${route}/travel/prod/tips/${version}`, body);
  }
  const alerts = async () => (await app.call('GET', '/alerts')).body.alerts;
  await ship('1.0.0');
  await send(40, 'validate', { output: GOOD });
  await alerts();
  await ship('1.1.0');
  const served = async () => (await app.call('GET', '/resolve/travel/prod/tips/latest')).body.version;
  return { ...app, ship, send, alerts, served };
}

test('a version that breaks its contract raises one alert, which a rollback clears', async () => {
  const app = await startAfterRelease();
  await app.send(30, 'validate', { output: '{}' });
  expect(await app.alerts()).toMatchObject([
    { kind: 'drift', subject: 'travel/tips', version: '1.1.0', environment: 'prod', closed: null },
  ]);
  expect((await app.alerts())[0].message).toMatch(
    /1\.1\.0 in prod broke .*\(100\.0%\), against 0\.0% for 1\.0\.0/,
  );
  expect(await app.served()).toBe('1.1.0');

  await app.call('POST', '/rollbacks', { ref: 'travel/prod/tips/1.1.0', reason: 'Drift.' });
  await app.send(30, 'validate', { output: '{}' }, '1.1.0');
  expect(await app.alerts()).toMatchObject([{ resolution: 'rolled_back' }]);
});

test('failures that a repair hides from users raise it too', async () => {
  const app = await startAfterRelease();
  app.mock.reply(({ messages }) => ({ text: messages.length > 1 ? GOOD : '{}' }));
  await app.send(12, 'run', { input: { city: 'Oslo' } });
  expect((await app.call('GET', '/telemetry')).body.totals.statuses).toEqual({ ok: 52 });
  expect(await app.alerts()).toMatchObject([{ kind: 'drift' }]);
});

test('policy can roll back by itself, audited, but never down to nothing', async () => {
  const app = await startAfterRelease();
  await app.call('PATCH', '/policies/prod', { auto_rollback: true });
  await app.send(12, 'validate', { output: '{}' }, '1.1.0');
  expect(await app.alerts()).toMatchObject([{ resolution: 'rolled_back' }]);
  expect((await app.call('GET', '/prompts/travel/tips')).body.versions[0].releases.at(-1)).toMatchObject({
    rolled_back_by: 'system',
    rollback_reason: expect.stringContaining('automatically on alert 1'),
  });

  await app.send(30, 'validate', { output: '{}' });
  expect((await app.alerts())[0]).toMatchObject({ version: '1.0.0', closed: null });
  expect(await app.served()).toBe('1.0.0');
});

test('an alert also closes when the version recovers, is replaced, or is accepted', async () => {
  const app = await startAfterRelease();
  const degrade = async () => {
    await app.send(30, 'validate', { output: '{}' });
    return (await app.alerts())[0];
  };
  await degrade();
  await app.send(140, 'validate', { output: GOOD });
  await degrade();
  await app.ship('1.2.0');
  await app.call('POST', `/alerts/${(await degrade()).id}/accept`);
  expect((await lastAuditEvent(app.services.db)).summary).toContain('as accepted');
  await degrade();
  expect((await app.alerts()).map((alert) => alert.resolution)).toEqual([
    'accepted',
    'replaced',
    'recovered',
  ]);
});

test("an outage is the provider's, and closes at the next answer", async () => {
  const app = await startAfterRelease();
  app.mock.reply({ error: 401 });
  await app.send(20, 'run', { input: { city: 'Oslo' } });
  expect(await app.alerts()).toMatchObject([
    { kind: 'outage', subject: 'anthropic/claude-haiku-5-5', closed: null },
  ]);

  app.mock.reply({ text: GOOD });
  await app.send(1, 'run', { input: { city: 'Oslo' } });
  expect(await app.alerts()).toMatchObject([{ kind: 'outage', resolution: 'recovered' }]);
});
