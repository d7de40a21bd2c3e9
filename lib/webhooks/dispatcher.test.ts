import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { claimDelivery, releaseDelivery } from '@/db/webhook-deliveries';
import { openAlert } from '@/lib/health/alerts/alert';
import { startChores } from '@/lib/server/chores';
import { createServices } from '@/lib/server/create-services';
import { readSettings } from '@/lib/server/settings';
import { skipAhead } from '@/testing/skip-ahead';
import { sendWebhooks, startWebhooks } from '@/testing/webhooks';
import { ADDRESS_REFUSED } from './address-rule';
import { expireDeliveries } from './delivery';
import { followAuditLog } from './follow-audit-log';

const DAY_MS = 86_400_000;
const eventually = (check) => vi.waitFor(check, { timeout: 8000 });

async function startWithAlert() {
  const app = await startWebhooks();
  const raise = () =>
    openAlert(app.services.db, { kind: 'outage', subject: 'local', message: 'It is down.' });
  const first = await app.hook();
  await raise();
  await followAuditLog(app.services.db);

  /** Shares nothing with the app but the data folder, as after a restart. */
  async function anotherProcess(settings = {}) {
    const services = await createServices(readSettings({ ...app.environ, ...settings }), app.services.logger);
    onTestFinished(() => services.close());
    return services;
  }
  return { ...app, first, raise, anotherProcess };
}

test('a retry waits for its time, outlasts a restart, and keeps the message id', async () => {
  const { first, ...app } = await startWithAlert();
  first.answer(500);
  await app.send();
  await app.services.dispatcher.stop();
  const restarted = await app.anotherProcess();
  await sendWebhooks(restarted);
  expect(first.received).toHaveLength(1);

  first.answer(200);
  skipAhead(600_000);
  await sendWebhooks(restarted);
  const [before, after] = first.received;
  expect(after.headers['webhook-id']).toBe(before.headers['webhook-id']);
  expect(new Webhook(first.secret).verify(after.body, after.headers)).toEqual(JSON.parse(before.body));
  expect(await app.deliveries()).toMatchObject([
    { status: 'delivered', next_attempt: null, attempts: [{ http_status: 500 }, { error: null }] },
  ]);
});

test('a delivery fails after eight attempts, can be redelivered, and expires', async () => {
  const { first, ...app } = await startWithAlert();
  first.answer(503);
  for (let day = 0; day < 10; day++) {
    await app.send();
    skipAhead(DAY_MS);
  }
  const [{ id, message_id, attempts }] = await app.deliveries('?status=failed');
  expect(attempts).toHaveLength(8);

  first.answer(204);
  expect((await app.call('POST', `/webhook-deliveries/${id}/redeliver`)).status).toBe(202);
  await app.send();
  expect(first.received.map(({ headers }) => headers['webhook-id'])).toEqual(Array(9).fill(message_id));
  await expireDeliveries(app.services.db);
  expect(await app.deliveries()).toMatchObject([{ status: 'delivered' }]);
  skipAhead(21 * DAY_MS);
  await expireDeliveries(app.services.db);
  expect((await app.call('POST', `/webhook-deliveries/${id}/redeliver`)).status).toBe(404);
});

test('two processes send each delivery once', async () => {
  const { first, ...app } = await startWithAlert();
  for (let count = 1; count < 10; count++) await app.raise();
  await followAuditLog(app.services.db);
  const other = await app.anotherProcess();
  await Promise.all([app.services.dispatcher.sendDue(), other.dispatcher.sendDue()]);
  const alerts = first.messages().map(({ data }) => data.alert);
  expect(alerts.sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test('the claim of a process that died runs out, and its late result is ignored', async () => {
  const { first, ...app } = await startWithAlert();
  const { db } = app.services;
  const [now, until] = [0, 60_000].map((ms) => new Date(Date.now() + ms).toISOString());
  const claimed = await claimDelivery(db, first.id, now, until);
  await app.send();
  expect(first.received).toEqual([]);
  expect((await app.call('POST', `/webhook-deliveries/${claimed.id}/redeliver`)).status).toBe(409);
  skipAhead(61_000);
  await app.send();
  await releaseDelivery(db, claimed, { status: 'failed' });
  expect(await app.deliveries()).toMatchObject([{ status: 'delivered' }]);
});

test("under the server's chores, a silent target holds up neither another nor the stop", async () => {
  const { first: silent, ...app } = await startWithAlert();
  silent.answer(() => {});
  const quick = await app.hook();
  const stopChores = startChores(app.services, readSettings(app.environ));
  await eventually(() => expect(silent.received).toHaveLength(1));
  await app.raise();
  await eventually(() => expect(quick.received).toHaveLength(1));
  await stopChores();
  await app.services.dispatcher.stop();
  const untried = { status: 'pending', attempts: [] };
  expect(await app.deliveries(`?webhook=${silent.id}`)).toMatchObject([untried, untried]);

  silent.answer(204);
  await sendWebhooks(await app.anotherProcess());
  expect(silent.messages().map(({ data }) => data.alert)).toEqual([1, 1, 2]);
});

test("a paused webhook's deliveries wait", async () => {
  const { first, ...app } = await startWithAlert();
  await app.call('PATCH', `/webhooks/${first.id}`, { paused: true });
  await app.send();
  expect(first.received).toEqual([]);
  expect((await app.call('POST', `/webhooks/${first.id}/test`)).status).toBe(409);
  await app.call('PATCH', `/webhooks/${first.id}`, { paused: false });
  await app.send();
  expect(first.received).toHaveLength(1);
});

test('a saved address is refused once the setting no longer opens it', async () => {
  const { first, ...app } = await startWithAlert();
  await sendWebhooks(await app.anotherProcess({ PROMPTGATE_WEBHOOK_NETWORKS: '' }));
  expect(first.connections()).toBe(0);
  expect(await app.deliveries()).toMatchObject([
    { attempts: [{ http_status: null, error: ADDRESS_REFUSED }] },
  ]);
});
