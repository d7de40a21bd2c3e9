import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { obeyPrompt } from '../gate';
import { install, query } from './installation';

test('SIGTERM lets a run finish, ends streams and unused connections, and stores the telemetry', async () => {
  const { serve, database, mock, author } = await install();
  const server = await serve();
  await server.releaseTips();

  let answer;
  const held = new Promise((resolve) => {
    answer = resolve;
  });
  mock.reset();
  mock.reply((request) => held.then(() => obeyPrompt(request)));
  const running = server.run('Rome');
  const events = await fetch(`${server.url}/api/v1/events`, {
    headers: { authorization: `Bearer ${author.token}` },
  });
  const stream = events.body.pipeThrough(new TextDecoderStream()).getReader();
  expect((await stream.read()).value).toContain('event: revision');
  await once(
    connect(Number(server.port), '127.0.0.1').on('error', () => {}),
    'connect',
  );
  await expect.poll(() => mock.requests.length, { timeout: 20_000 }).toBe(1);
  const stopped = server.stop('SIGTERM');
  expect(await stream.read()).toMatchObject({ done: true });
  await expect(fetch(`${server.url}/api/health`)).rejects.toThrow();
  answer();
  const { body: drained } = await running;
  expect(drained.status).toBe('ok');
  expect(await stopped).toBe(0);
  expect(query(database, 'SELECT request_id FROM requests')).toContainEqual({
    request_id: drained.request_id,
  });
});
