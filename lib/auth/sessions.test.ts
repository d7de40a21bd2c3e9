import { expect, onTestFinished, test, vi } from 'vitest';
import { auditTrail, browserAfter, join, PASSWORD, secretOf, signIn } from '@/testing/accounts';
import { startApp } from '@/testing/start-app';
import { issueFirstAdminLink } from './first-admin';

const EMAIL = 'sample@example.com';
const DAY_MS = 86_400_000;

function travel(days) {
  vi.setSystemTime(Date.now() + days * DAY_MS);
  onTestFinished(() => vi.useRealTimers());
}

test('the first-admin link is replaced at each start, works once, and then is not offered', async () => {
  const app = await startApp();
  const start = () => issueFirstAdminLink(app.services.accounts, 'http://localhost');
  const setUp = (link, email) =>
    app.anonymous('POST', '/setup', { secret: secretOf(link), email, name: 'Sample', password: PASSWORD });

  const [old, link] = [await start(), await start()];
  expect((await app.anonymous('GET', '/session')).body).toMatchObject({
    user: null,
    needs_first_admin: true,
  });
  // Among replicas, each one's link stays good: see testing/replicas/.
  if (!app.services.db.shared) expect((await setUp(old, EMAIL)).status).toBe(404);
  const invitation = (await app.call('POST', '/users', { email: 'viewer@example.com', role: 'viewer' })).body
    .link;
  expect((await setUp(invitation, EMAIL)).status).toBe(404);

  const answers = await Promise.all([setUp(link, EMAIL), setUp(link, 'other@example.com')]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
  const browser = browserAfter(
    app,
    answers.find(({ status }) => status === 200),
  );
  expect((await browser('GET', '/session')).body.user.role).toBe('admin');
  expect(await start()).toBeNull();
});

test('an invitation leads to a session, and signing out ends it', async () => {
  const app = await startApp();
  const { browser, answer } = await join(app, ' Sample@Example.com ', 'author');
  expect(answer.headers.get('set-cookie')).toMatch(/^promptgate\.session_token=.*HttpOnly; SameSite=Lax/);
  expect(answer.body).toEqual({
    user: { id: expect.any(String), email: EMAIL, name: 'sample', role: 'author' },
  });
  expect((await browser('PATCH', '/account', { name: 'Sample' })).body.name).toBe('Sample');
  expect((await browser('PATCH', '/account', { name: 'Sample', role: 'admin' })).status).toBe(400);
  expect((await app.call('POST', '/users', { email: EMAIL, role: 'admin' })).status).toBe(409);

  await browser('DELETE', '/session');
  expect((await browser('GET', '/account')).status).toBe(401);
  expect(await auditTrail(app, EMAIL)).toEqual([
    'user.invited',
    'password.set',
    'user.signed_in',
    'user.renamed',
  ]);
});

test('a link works once, even when raced, and outlives a password that is too short', async () => {
  const app = await startApp();
  const secret = secretOf((await app.call('POST', '/users', { email: EMAIL, role: 'viewer' })).body.link);
  const accept = async (password) =>
    (await app.anonymous('POST', '/set-password', { secret, password })).status;
  expect(await accept('short')).toBe(400);
  expect((await Promise.all([accept(PASSWORD), accept(`other ${PASSWORD}`)])).sort()).toEqual([200, 404]);
});

test('links and sessions expire', async () => {
  const app = await startApp();
  const { id, browser } = await join(app, EMAIL, 'viewer');
  const secret = secretOf((await app.call('POST', `/users/${id}/password-link`)).body.link);
  const state = async () => [
    (await app.anonymous('POST', '/set-password/check', { secret })).status,
    (await browser('GET', '/account')).status,
  ];
  expect(await state()).toEqual([200, 200]);
  travel(8);
  expect(await state()).toEqual([404, 200]);
  travel(7);
  expect(await state()).toEqual([404, 401]);
});

test('a reset replaces earlier links, and using it ends the old password and its sessions', async () => {
  const app = await startApp();
  const { id, browser } = await join(app, EMAIL, 'viewer');
  const reset = async () => secretOf((await app.call('POST', `/users/${id}/password-link`)).body.link);
  const [replaced, secret] = [await reset(), await reset()];
  const password = 'كلمة سر جديدة 密码';

  expect((await app.anonymous('POST', '/set-password', { secret: replaced, password })).status).toBe(404);
  expect((await app.anonymous('POST', '/set-password', { secret, password })).status).toBe(200);
  expect((await browser('GET', '/account')).status).toBe(401);
  expect((await signIn(app, EMAIL)).status).toBe(401);
  expect((await signIn(app, EMAIL, password)).status).toBe(200);
  expect(JSON.stringify(app.logs)).not.toMatch(new RegExp(`${secret}|${password}|${PASSWORD}`));
});

test('changing a password needs the current one, and ends the other sessions', async () => {
  const app = await startApp();
  const { browser } = await join(app, EMAIL, 'viewer');
  const change = (current_password) =>
    browser('PUT', '/account/password', { current_password, new_password: `new ${PASSWORD}` });

  expect((await change('a wrong guess')).body.details).toMatchObject([{ path: 'current_password' }]);
  const renewed = browserAfter(app, await change(PASSWORD));
  expect((await browser('GET', '/account')).status).toBe(401);
  expect((await renewed('GET', '/account')).status).toBe(200);
});

test('a wrong password and an unknown address get the same answer', async () => {
  const app = await startApp();
  await join(app, EMAIL, 'viewer');
  const [wrong, unknown] = await Promise.all([
    signIn(app, EMAIL, 'guess'),
    signIn(app, 'nobody@example.com'),
  ]);
  expect([wrong.status, unknown.status]).toEqual([401, 401]);
  expect(wrong.body.message).toBe(unknown.body.message);
});

test('parallel guesses are limited, whatever X-Forwarded-For says', async () => {
  const app = await startApp();
  const guesses = Array.from({ length: 12 }, (_, index) =>
    signIn(app, EMAIL, 'guess', { 'x-forwarded-for': `192.0.2.${index}` }),
  );
  const limited = (await Promise.all(guesses)).filter(({ status }) => status === 429);
  expect(limited.map(({ body }) => body.code)).toEqual(['rate_limit', 'rate_limit']);
  expect(Number(limited[0].headers.get('retry-after'))).toBeGreaterThan(60);
});

test('behind TLS, links use the public URL and the cookie is Secure', async () => {
  const app = await startApp({ settings: { PROMPTGATE_PUBLIC_URL: 'https://prompts.example' } });
  const { id, answer, browser } = await join(app, EMAIL, 'admin');
  expect(answer.headers.get('set-cookie')).toMatch(/^__Secure-promptgate\..*; Secure/);
  const { link } = (await browser('POST', `/users/${id}/password-link`)).body;
  expect(link).toMatch(/^https:\/\/prompts\.example\/set-password#/);
});

test("a session outlasts a restart, and better-auth's own variables have no say", async () => {
  const app = await startApp();
  const { answer } = await join(app, EMAIL, 'viewer');
  vi.stubEnv('BETTER_AUTH_SECRETS', '1:a-secret-from-another-application-on-this-host');
  onTestFinished(() => vi.unstubAllEnvs());
  const restarted = await startApp({ storage: app.storage });
  expect((await browserAfter(restarted, answer)('GET', '/account')).body.email).toBe(EMAIL);
});
