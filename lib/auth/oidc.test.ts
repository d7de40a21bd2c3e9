import { expect, onTestFinished, test } from 'vitest';
import { auditTrail, browserAfter, join, secretOf } from '@/testing/accounts';
import { startOidcProvider } from '@/testing/oidc-provider';
import { startApp } from '@/testing/start-app';

const EMAIL = 'sample@example.com';
const CLAIMS = { sub: 'subject-1', email: 'Sample@example.com', email_verified: true };

async function setUp() {
  const provider = await startOidcProvider();
  onTestFinished(provider.stop);
  const app = await startApp({ settings: provider.settings });
  const invitation = (await app.call('POST', '/users', { email: EMAIL, role: 'reviewer' })).body;

  async function signIn(claims, { next = '/library?q=a', sameBrowser = true } = {}) {
    provider.claims = { ...CLAIMS, ...claims };
    const started = await app.anonymous('POST', '/oidc/start', { next });
    const redirect = await fetch(started.body.url, { redirect: 'manual' });
    const callback = redirect.headers.get('location').replace('http://localhost/api/v1', '');
    const answer = await (sameBrowser ? browserAfter(app, started) : app.anonymous)('GET', callback);
    const { user } = (await browserAfter(app, answer)('GET', '/session')).body;
    return { location: answer.headers.get('location'), user };
  }
  return { app, provider, invitation, signIn };
}

test('an invited person signs in, which uses up the invitation and keeps no token of the provider', async () => {
  const { app, invitation, signIn } = await setUp();
  expect(await signIn({ role: 'admin' })).toMatchObject({
    location: '/library?q=a',
    user: { email: EMAIL, role: 'reviewer' },
  });
  expect(await signIn({}, { next: '//elsewhere.example' })).toMatchObject({
    location: '/',
    user: { email: EMAIL },
  });

  const secret = secretOf(invitation.link);
  expect((await app.anonymous('POST', '/set-password/check', { secret })).status).toBe(404);
  expect(await app.services.db.orm.select().from(app.services.db.tables.credentials)).toMatchObject([
    { accessToken: null, refreshToken: null, idToken: null },
  ]);
  expect(await auditTrail(app, EMAIL)).toEqual([
    'user.invited',
    'user.linked',
    'user.signed_in',
    'user.signed_in',
  ]);
});

test('nobody else does', async () => {
  const { app, invitation, signIn } = await setUp();
  const refused = (error) => ({
    user: null,
    location: expect.stringMatching(`^/sign-in\\?.*error=${error}`),
  });

  expect(await signIn({ email: 'stranger@example.com' })).toEqual(refused('signup_disabled'));
  expect(await signIn({ email_verified: false })).toEqual(refused('account_not_linked'));
  expect(await signIn({ email_verified: undefined })).toEqual(refused('account_not_linked'));
  expect(await signIn({ aud: 'another-client' })).toEqual(refused('unable_to_get_user_info'));
  expect(await signIn({ nonce: 'replayed' })).toEqual(refused('unable_to_get_user_info'));
  expect(await signIn({}, { sameBrowser: false })).toEqual(refused('state'));

  await signIn({});
  await app.call('PATCH', `/users/${invitation.id}`, { disabled: true });
  expect(await signIn({})).toEqual(refused('account_disabled'));
  expect((await app.call('GET', '/users')).body.users).toHaveLength(2);
  expect(JSON.stringify(app.logs)).not.toContain('dummy-client-secret');
});

test('a provider that is down is explained, and passwords still work', async () => {
  const { app, provider } = await setUp();
  await provider.stop();
  expect((await app.anonymous('POST', '/oidc/start', {})).body.message).toMatch(/PROMPTGATE_OIDC_ISSUER/);
  expect((await join(app, 'other@example.com', 'viewer')).answer.status).toBe(200);
});
