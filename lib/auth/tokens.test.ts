import { expect, onTestFinished, test, vi } from 'vitest';
import { auditTrail } from '@/testing/accounts';
import { startApp } from '@/testing/start-app';

async function mint(app, owner, fields = {}) {
  const { body } = await owner.call('POST', '/tokens', { name: 'ci', ...fields });
  const init = { headers: { authorization: `Bearer ${body.token}` } };
  return { ...body, call: (method, path, sent) => app.anonymous(method, path, sent, init) };
}

test('a token is shown once, and stored only as a hash', async () => {
  const app = await startApp();
  const { token, call } = await mint(app, await app.as('viewer'));
  const listed = (await call('GET', '/tokens')).body;
  expect(listed.tokens[0]).toMatchObject({ name: 'ci', hint: token.slice(-4), expires: null });
  const stored = await app.services.db.orm.select().from(app.services.db.tables.apiTokens);
  expect(JSON.stringify([listed, stored, app.logs])).not.toContain(token.slice(3, -4));
});

test('its owner or an admin can see and revoke it, and nobody else', async () => {
  const app = await startApp();
  const [owner, other] = [await app.as('viewer'), await app.as('reviewer')];
  const [first, second] = [await mint(app, owner), await mint(app, owner)];
  const ids = async ({ call }) => (await call('GET', '/tokens')).body.tokens.map(({ id }) => id);

  expect(await ids(other)).not.toContain(first.id);
  expect(await ids(app)).toContain(first.id);
  expect((await other.call('DELETE', `/tokens/${first.id}`)).status).toBe(404);
  expect((await first.call('GET', '/account')).status).toBe(200);

  await owner.call('DELETE', `/tokens/${first.id}`);
  await app.call('DELETE', `/tokens/${second.id}`);
  for (const { call } of [first, second]) expect((await call('GET', '/account')).status).toBe(401);
  expect(await ids(owner)).not.toContain(first.id);
  expect((await auditTrail(app, owner.actor.email)).slice(-3)).toEqual([
    'token.created',
    'token.revoked',
    'token.revoked',
  ]);
});

test('use is recorded to the minute, and an expiring token neither outlasts its day nor passes on more', async () => {
  const app = await startApp();
  const owner = await app.as('viewer');
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime('2030-01-01T00:00:00.000Z');
  const { call } = await mint(app, owner, { expires_in_days: 2 });
  async function lastUseAfter(time) {
    vi.setSystemTime(time);
    await call('GET', '/account');
    // The use is written after the answer, and so before this.
    await app.services.db.transaction(async () => {});
    return (await owner.call('GET', '/tokens')).body.tokens[0].last_used;
  }

  expect(await lastUseAfter('2030-01-01T00:00:10.000Z')).toBe('2030-01-01T00:00:10.000Z');
  expect(await lastUseAfter('2030-01-01T00:01:00.000Z')).toBe('2030-01-01T00:00:10.000Z');
  expect(await lastUseAfter('2030-01-01T00:01:10.000Z')).toBe('2030-01-01T00:01:10.000Z');
  for (const [expires_in_days, status] of [
    [null, 400],
    [2, 400],
    [1, 201],
  ]) {
    expect((await call('POST', '/tokens', { name: 'child', expires_in_days })).status).toBe(status);
  }
  vi.setSystemTime('2030-01-03T00:00:00.000Z');
  expect((await call('GET', '/account')).body.message).toMatch(/has expired/);
});
