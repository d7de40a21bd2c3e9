import { expect, test } from 'vitest';
import { startApp } from '@/testing/start-app';
import { storedText } from '@/testing/stored-text';
import { URL_SECRET } from '@/testing/webhook-receiver';
import { startWebhooks } from '@/testing/webhooks';

test("the URL and the secret are never shown, audited or logged, and a reply's body is not stored", async () => {
  const app = await startWebhooks();
  const hook = await app.hook();
  hook.answer((response) => response.writeHead(500, 'REPLY-MARKER').end('REPLY-MARKER'));
  const path = `/webhooks/${hook.id}`;
  const answers = [
    await app.call('PATCH', path, { url: `${hook.url}?moved`, name: 'renamed' }),
    await app.call('PATCH', path, { url: hook.url.replace('http', 'ftp') }),
    await app.call('POST', `${path}/test`),
  ];
  await app.send();
  expect(hook.received).toMatchObject([{ path: `/hooks/${URL_SECRET}?moved` }]);
  for (const list of ['/webhooks', '/webhook-deliveries', '/audit'])
    answers.push(await app.call('GET', list));
  expect(answers[3].body.webhooks).toMatchObject([
    { host: new URL(hook.url).host, last_delivery: { status: 'failed' } },
  ]);
  expect((await storedText(app)).includes('REPLY-MARKER')).toBe(false);
  answers.push(await app.call('DELETE', path));

  const seen = JSON.stringify([answers, app.logs]);
  expect(seen).toContain('edited name, url in the webhook renamed');
  expect(seen).toContain('webhook attempt');
  for (const secret of [URL_SECRET, hook.secret, 'REPLY-MARKER']) expect(seen).not.toContain(secret);
  expect(await app.deliveries()).toEqual([]);
});

test('a private address needs the setting', async () => {
  const { call, mock } = await startApp();
  const { status, body } = await call('POST', '/webhooks', { name: 'ops', url: mock.url });
  expect([status, body.message]).toEqual([400, expect.stringContaining('PROMPTGATE_WEBHOOK_NETWORKS')]);
  expect((await call('GET', '/webhooks')).body.webhooks).toEqual([]);
});

test('bad input is refused by field, and an edit leaves the other fields alone', async () => {
  const app = await startWebhooks();
  const hook = await app.hook({
    format: 'slack',
    events: ['alert.opened', 'version.released', 'alert.opened'],
  });
  const edit = (fields) => app.call('PATCH', `/webhooks/${hook.id}`, fields);
  for (const [fields, path] of [
    [{ url: '' }, 'url'],
    [{ url: 'no scheme' }, 'url'],
    [{ url: hook.url.replace('//', '//user:100%@') }, 'url'],
    [{ name: ' ' }, 'name'],
    [{ events: [] }, 'events'],
    [{ events: ['webhook.test'] }, 'events.0'],
    [{ secret: 'mine' }, 'secret'],
  ]) {
    expect((await edit(fields)).body.details, JSON.stringify(fields)).toMatchObject([{ path }]);
  }
  expect((await edit({})).status).toBe(200);
  expect((await edit({ name: 'renamed' })).body).toMatchObject({
    name: 'renamed',
    format: 'slack',
    events: ['version.released', 'alert.opened'],
  });
});
