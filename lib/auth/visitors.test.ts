import { expect, test } from 'vitest';
import { auditTrail } from '@/testing/accounts';
import { ARTICLE } from '@/testing/samples';
import { startApp } from '@/testing/start-app';

test('visitors get the offline engine in prod, until an admin opens the models', async () => {
  const app = await startApp({ model: true });
  const summarize = (fields) => app.anonymous('POST', '/summarize', { article_text: ARTICLE, ...fields });
  const closed = expect.stringMatching(/closed to visitors/);

  expect((await summarize()).body).toMatchObject({ status: 'ok', meta: { provider: 'offline' } });
  expect((await summarize({ engine: 'auto' })).body.meta.warnings).toContainEqual(closed);
  expect((await summarize({ engine: 'offline' })).body.meta.warnings).not.toContainEqual(closed);
  expect((await summarize({ environment: 'dev' })).status).toBe(401);
  expect((await app.anonymous('GET', '/summarizer')).body).toMatchObject({
    model_available: false,
    model_needs_sign_in: true,
  });
  expect(app.mock.requests).toEqual([]);

  await app.call('PUT', '/visitor-access', { models: true });
  expect((await summarize()).body.meta.provider).toBe('anthropic');
  await app.call('PUT', '/visitor-access', { models: false });
  expect((await summarize()).body.meta.provider).toBe('offline');
  expect(await auditTrail(app, 'visitors')).toEqual(['models.opened', 'models.closed']);
});

test('visitors are limited by address, with an envelope, and members are not', async () => {
  const app = await startApp({ settings: { PROMPTGATE_TRUST_PROXY: '1' } });
  const from = (call, forwarded) =>
    call('POST', '/summarize', {}, { headers: { 'x-forwarded-for': forwarded } });
  for (let count = 0; count < 60; count++) {
    expect((await from(app.anonymous, `198.51.100.${count}, 192.0.2.1`)).status).toBe(400);
  }

  const { status, headers, body } = await from(app.anonymous, '192.0.2.1');
  expect([status, body.status]).toEqual([429, 'rate_limit']);
  expect(headers.get('retry-after')).toBe(`${body.meta.retry_after_s}`);
  expect((await from(app.anonymous, '192.0.2.2')).status).toBe(400);
  expect((await from(app.call, '192.0.2.1')).status).toBe(400);
});
