import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { runCli } from '@/testing/run-cli';
import { startApp } from '@/testing/start-app';
import { startProcess, startServer } from '@/testing/start-process';
import { typeCheck } from '@/testing/type-check';

const NAME = 'classify-ticket';

test('the example follows a promotion and a rollback, and outlives a restart of the server', async () => {
  // This process writes through the same gate and database as the server's process, which must notice.
  const app = await startApp({ model: true });
  const [author, reviewer] = [await app.as('author'), await app.as('reviewer')];
  const { draft } = app.services.starters.find(({ id }) => id === 'ticket-classification');
  app.mock.reply({ text: 'billing' });
  const cases = [{ vars: { ticket: 'Refund, please.' }, assert: [{ type: 'equals', value: 'billing' }] }];
  await author.call('PUT', `/suites/support/${NAME}`, { cases });

  async function pass(path, body) {
    const { id } = (await author.call('POST', path, body)).body;
    await author.call('POST', `/changes/${id}/test-runs?wait=true`);
    await reviewer.call('POST', `/changes/${id}/reviews`, { decision: 'approve' });
    expect((await author.call('POST', `/changes/${id}/release`)).status).toBe(200);
  }
  async function ship(version) {
    await pass('/changes', { ...draft, owner: 'support', version });
    await pass('/promotions', { ref: `support/dev/${NAME}/${version}`, to: 'staging' });
    await pass('/promotions', { ref: `support/staging/${NAME}/${version}`, to: 'prod' });
  }
  await ship('1.0.0');

  const server = await startServer(app.environ);
  const settings = {
    PROMPTGATE_URL: server.url,
    PROMPTGATE_TOKEN: (await app.as('viewer', { environment: 'prod' })).token,
  };
  const example = await startProcess(['examples/ticket-router/server.js'], { ...settings, PORT: '0' });
  const post = async (path) =>
    (await fetch(example.url + path, { method: 'POST', body: 'I was charged twice.' })).json();
  const renders = (version) =>
    vi.waitFor(async () => expect(await post('/render')).toMatchObject({ version }), 15_000);

  const types = await runCli(['types', `support/prod/${NAME}/latest`, '--out', '-'], settings);
  expect(types.stdout).toBe(readFileSync('examples/ticket-router/promptgate.types.ts', 'utf8'));
  expect(await typeCheck(['examples/ticket-router/server.js'])).toBe('');

  await renders('1.0.0');
  await ship('1.0.1');
  await renders('1.0.1');
  expect(await post('/')).toEqual({ queue: 'billing', prompt: `support/prod/${NAME}/1.0.1` });

  const rollBack = () =>
    reviewer.call('POST', '/rollbacks', { ref: `support/prod/${NAME}/latest`, reason: 'Test.' });
  await rollBack();
  await renders('1.0.0');

  expect(await server.stop()).toBe(0);
  await ship('1.0.2');
  expect((await post('/render')).version).toBe('1.0.0');
  await startServer({ ...app.environ, PORT: server.port });
  await renders('1.0.2');
}, 120_000);
