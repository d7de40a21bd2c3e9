import { expect, test } from 'vitest';
import { auditTrail, PASSWORD, secretOf } from '@/testing/accounts';
import { runCli } from '@/testing/run-cli';
import { startApp } from '@/testing/start-app';
import { temporaryFolder } from '@/testing/temporary-folder';

const EMAIL = 'sample@example.com';

test('user add works before any server has run, and token create and user reset beside one', async () => {
  const settings = { PROMPTGATE_DATA: temporaryFolder(), PORT: '4100' };
  const added = await runCli(['user', 'add', EMAIL, '--role', 'author'], settings);
  expect(added.stdout).toMatch(/^http:\/\/127\.0\.0\.1:4100\/set-password#\S+\n$/);

  const app = await startApp({ settings });
  const create = (...flags) => runCli(['token', 'create', '--user', EMAIL.toUpperCase(), ...flags], settings);
  const [full, limited, reset] = await Promise.all([
    create(),
    create('--name', 'shop', '--environment', 'dev', '--days', '30'),
    runCli(['user', 'reset', EMAIL], settings),
  ]);
  expect(full.stdout).toMatch(/^pg_\S+\n$/);
  const tokens = ({ stdout }) =>
    app.anonymous('GET', '/tokens', undefined, { headers: { authorization: `Bearer ${stdout.trim()}` } });
  expect((await tokens(full)).body.tokens).toContainEqual(
    expect.objectContaining({ name: 'shop', environment: 'dev', expires: expect.any(String) }),
  );
  expect((await tokens(limited)).status).toBe(403);

  const accept = ({ stdout }) =>
    app.anonymous('POST', '/set-password', { secret: secretOf(stdout), password: PASSWORD });
  expect((await accept(added)).status).toBe(404);
  expect((await accept(reset)).body.user.role).toBe('author');
  expect(await auditTrail(app, EMAIL)).toEqual(expect.arrayContaining(['user.invited', 'token.created']));
});

test('a wrong role or an unknown user is explained, with nothing on stdout', async () => {
  const settings = { PROMPTGATE_DATA: temporaryFolder() };
  expect(
    await Promise.all([
      runCli(['user', 'add', EMAIL, '--role', 'owner'], settings),
      runCli(['token', 'create', '--user', EMAIL], settings),
    ]),
  ).toEqual([
    { code: 2, stdout: '', stderr: expect.stringMatching(/--role: Use one of viewer/) },
    { code: 2, stdout: '', stderr: expect.stringMatching(/has no account/) },
  ]);
});
