import { expect, test } from 'vitest';
import { auditTrail, join, secretOf, signIn } from '@/testing/accounts';
import { startApp } from '@/testing/start-app';

const EMAIL = 'sample@example.com';

test('a new role holds at once, for sessions and tokens', async () => {
  const app = await startApp();
  const { id, browser } = await join(app, EMAIL, 'viewer');
  const headers = {
    authorization: `Bearer ${(await browser('POST', '/tokens', { name: 'ci' })).body.token}`,
  };
  const statuses = async () => [
    (await browser('GET', '/users')).status,
    (await app.anonymous('GET', '/users', undefined, { headers })).status,
  ];
  expect(await statuses()).toEqual([403, 403]);
  await app.call('PATCH', `/users/${id}`, { role: 'admin' });
  expect(await statuses()).toEqual([200, 200]);
  expect(await auditTrail(app, EMAIL)).toContain('role.changed');
});

test('disabling ends sessions, tokens and links, and enabling does not bring them back', async () => {
  const app = await startApp();
  const { id, browser } = await join(app, EMAIL, 'author');
  const headers = {
    authorization: `Bearer ${(await browser('POST', '/tokens', { name: 'ci' })).body.token}`,
  };
  const secret = secretOf((await app.call('POST', `/users/${id}/password-link`)).body.link);
  const ways = async () => ({
    session: (await browser('GET', '/account')).status,
    token: (await app.anonymous('GET', '/account', undefined, { headers })).status,
    link: (await app.anonymous('POST', '/set-password/check', { secret })).status,
    password: (await signIn(app, EMAIL)).status,
  });

  await app.call('PATCH', `/users/${id}`, { disabled: true });
  expect(await ways()).toEqual({ session: 401, token: 401, link: 404, password: 403 });
  expect((await app.call('POST', `/users/${id}/password-link`)).status).toBe(409);
  await app.call('PATCH', `/users/${id}`, { disabled: false });
  expect(await ways()).toEqual({ session: 401, token: 401, link: 404, password: 200 });
  expect(await auditTrail(app, EMAIL)).toEqual(
    expect.arrayContaining(['password.reset', 'user.disabled', 'user.enabled']),
  );
});

test.for([{ role: 'reviewer' }, { disabled: true }])(
  'the last admin survives %o, even in a race',
  async (change) => {
    const app = await startApp();
    const admins = [await app.as('admin'), await app.as('admin')];
    const answers = await Promise.all(
      admins.map(({ call, actor }) => call('PATCH', `/users/${actor.id}`, change)),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  },
);

test('an admin who cannot sign in does not stand in for the last one who can', async () => {
  const app = await startApp();
  const { id, browser } = await join(app, EMAIL, 'admin');
  const stepDown = () => browser('PATCH', `/users/${id}`, { role: 'viewer' });
  expect((await stepDown()).body.message).toMatch(/is the last admin/);
  await join(app, 'next@example.com', 'admin');
  expect((await stepDown()).body.role).toBe('viewer');
});
