import { expect, test } from 'vitest';
import { signIn } from '@/testing/accounts';
import { startApp } from '@/testing/start-app';
import { seedDemo } from './seed';
import { demoSettings } from './settings';

test('the demo has a change at every stage, working accounts and an intact audit log', async () => {
  const app = await startApp();
  const accounts = await seedDemo(app.services, 'http://127.0.0.1:3001');
  const read = async (path) => (await app.call('GET', path)).body;

  const open = [];
  for (const { id, variant, target, stage } of (await read('/changes?status=open')).changes) {
    const { conditions } = await read(`/changes/${id}/gate`);
    const { runs } = await read(`/prompts/${(await read(`/changes/${id}`)).agent}/${variant}/test-runs`);
    const run = runs.find((each) => each.change_id === id);
    const tests = run ? `${run.evidence} ${run.passed === run.total ? 'passed' : 'failed'}` : 'untested';
    expect(conditions.filter(({ id, met }) => !met && ['version', 'schema', 'path'].includes(id))).toEqual(
      [],
    );
    open.push([variant, target, tests, stage]);
  }
  expect(open.reverse()).toEqual([
    ['classify-ticket', 'dev', 'recorded failed', 'needs_work'],
    ['invoice-fields', 'prod', 'recorded passed', 'needs_review'],
    ['invoice-fields', 'dev', 'recorded passed', 'needs_work'],
    ['review-diff', 'dev', 'recorded passed', 'ready'],
    ['article', 'dev', 'offline passed', 'needs_review'],
    ['handoff', 'dev', 'untested', 'needs_tests'],
  ]);

  const served = (await read('/prompts')).prompts.map(({ variant, environments }) => [
    variant,
    Object.values(environments).map((each) => each?.version ?? null),
  ]);
  expect(Object.fromEntries(served)).toMatchObject({
    'classify-ticket': ['1.0.1', '1.0.1', '1.0.0'],
    'review-diff': ['1.0.1', '1.0.0', null],
  });
  expect((await read('/audit?action=release.rolled_back')).events).toHaveLength(1);
  expect(await read('/audit/verify')).toMatchObject({ intact: true });

  expect(new Set(accounts.map(({ password }) => password)).size).toBe(4);
  for (const { actor } of accounts)
    expect(`${actor.name} ${actor.email}`).toMatch(/^Sample .*@example\.com$/);
  expect((await signIn(app, accounts[1].actor.email, accounts[1].password)).body.user.role).toBe('reviewer');
});

test('the demo takes nothing but the port from its surroundings', () => {
  const settings = demoSettings('/demo', {
    PORT: '4000',
    PROMPTGATE_DATA: '/real',
    DATABASE_URL: 'postgres://127.0.0.1/real',
    PROMPTGATE_HOST: '0.0.0.0',
    PROMPTGATE_PROVIDERS: '/real/providers.json',
    ANTHROPIC_API_KEY: 'dummy-key',
  });
  expect(settings).toMatchObject({
    port: 4000,
    host: '127.0.0.1',
    database: { folder: '/demo', url: undefined },
  });
  expect(JSON.stringify(settings)).not.toMatch(/real|dummy-key/);
});
