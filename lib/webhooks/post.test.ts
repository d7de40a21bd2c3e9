import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { startReceiver } from '@/testing/webhook-receiver';
import { ADDRESS_REFUSED } from './address-rule';
import { post } from './post';

async function receive(answer = 204) {
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  receiver.answer(answer);
  const defaults = { headers: {}, body: '{}', networks: ['127.0.0.1'], timeoutMs: 20_000 };
  const send = (options = {}, url = receiver.url) =>
    post(new URL(url), { ...defaults, signal: new AbortController().signal, ...options });
  return { ...receiver, send };
}

test.each(['127.0.0.1', 'localhost'])('connects to %s only if its address is opened', async (host) => {
  const receiver = await receive();
  const url = receiver.url.replace('127.0.0.1', host);
  expect(await receiver.send({ networks: [] }, url)).toEqual({ status: null, error: ADDRESS_REFUSED });
  expect(receiver.connections()).toBe(0);
  expect(await receiver.send({}, url)).toEqual({ status: 204 });
});

test('follows no redirect', async () => {
  const receiver = await receive((response) => response.writeHead(307, { location: '/moved' }).end());
  expect(await receiver.send()).toEqual({ status: 307 });
  expect(receiver.received).toHaveLength(1);
});

test('hangs up on a body that never ends', async () => {
  let closed;
  const receiver = await receive((response) => {
    closed = once(response, 'close');
    response.writeHead(200).write('x'.repeat(100_000));
  });
  expect(await receiver.send()).toEqual({ status: 200 });
  await closed;
});

const SWITCH = 'HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n';

test.each([
  ['silence', () => {}, /^No reply came within 0.05 seconds/, { timeoutMs: 50 }],
  ['a reset', (response) => response.destroy(), /^The connection failed/, {}],
  ['an upgrade', (response) => response.socket.write(SWITCH), /^The connection failed/, {}],
  ['another protocol', (response) => response.socket.end('SSH-2.0\r\n'), /not valid HTTP/, {}],
  ['huge headers', (response) => response.writeHead(200, { x: 'x'.repeat(99_000) }).end(), /too large/, {}],
])('explains %s', async (_, answer, words, options) => {
  const receiver = await receive(answer);
  expect(await receiver.send(options)).toEqual({ status: null, error: expect.stringMatching(words) });
});

test('explains a receiver that does not speak TLS', async () => {
  const receiver = await receive();
  expect((await receiver.send({}, receiver.url.replace('http', 'https'))).error).toMatch(
    /^No secure connection/,
  );
});
