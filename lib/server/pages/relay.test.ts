import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../listen';
import { portStream } from './port-stream';
import { PAGES_AT_ONCE, relayThrough } from './relay';

/** The URL of a relay to `page`, which also gets its end of the channel. */
function startRelay(page) {
  const outer = createServer(
    relayThrough(() => {
      const { port1, port2 } = new MessageChannel();
      createServer((...exchange) => page(...exchange, port2)).emit('connection', portStream(port2));
      return portStream(port1);
    }),
  );
  onTestFinished(() => outer.close().closeAllConnections());
  return listen(outer, '127.0.0.1', 0);
}

test('passes on a request without its body, and the whole answer back', async () => {
  const filler = 'é'.repeat(300_000);
  const url = await startRelay(({ method, url, headers }, response) => {
    response.writeHead(404, { 'set-cookie': ['a=1', 'b=2'] }).write('');
    response.end(JSON.stringify([method, url, headers.cookie, headers['content-length'], filler]));
  });
  const answer = await fetch(`${url}/a%20b?c`, {
    method: 'POST',
    body: 'unread',
    headers: { cookie: 'x=1' },
  });
  expect([answer.status, answer.headers.getSetCookie()]).toEqual([404, ['a=1', 'b=2']]);
  expect(answer.headers.get('connection')).toBe('keep-alive');
  expect(await answer.json()).toEqual(['POST', '/a%20b?c', 'x=1', '0', filler]);
});

test('a visitor who reads nothing holds the page back, and one who leaves ends it', async () => {
  let [sentMb, ended] = [0, false];
  const url = await startRelay((_request, response) => {
    const endless = new Readable({ read: () => endless.push(Buffer.alloc(++sentMb && 1_000_000)) });
    endless.pipe(response.once('close', () => (ended = true)));
  });
  const [answer] = await once(get(url), 'response');
  for (let before = -1; sentMb > before; await sleep(50)) {
    before = sentMb;
    expect(sentMb).toBeLessThan(64);
  }
  answer.destroy();
  await vi.waitFor(() => expect(ended).toBe(true), 20_000);
});

test('a thread that dies gives an error, never a page that looks whole', async () => {
  const url = await startRelay((request, response, port) => {
    if (request.url === '/early') port.close();
    else response.write('half', () => port.close());
  });
  expect((await fetch(`${url}/early`)).status).toBe(500);
  await expect(fetch(`${url}/late`).then((answer) => answer.text())).rejects.toThrow();
});

test('a burst takes turns, and a turn is freed by an answer that has only begun, or by a failure', async () => {
  const held = [];
  const url = await startRelay((_request, response, port) => held.push({ response, port }));
  const reached = (count) => vi.waitFor(() => expect(held).toHaveLength(count), 20_000);
  for (let count = 0; count < PAGES_AT_ONCE + 3; count++) fetch(url).catch(() => undefined);
  await reached(PAGES_AT_ONCE);
  held[0].response.write('begun');
  await reached(PAGES_AT_ONCE + 1);
  held[1].port.close();
  await reached(PAGES_AT_ONCE + 2);
});

test('requests that wait behind another on one connection end with it', async () => {
  const open = new Set();
  const url = await startRelay((_request, response) => {
    open.add(response.once('close', () => open.delete(response)));
    response.write('begun');
  });
  const socket = connect(new URL(url).port, '127.0.0.1');
  socket.write('GET / HTTP/1.1\r\nhost: here\r\n\r\n'.repeat(3));
  await vi.waitFor(() => expect(open.size).toBe(3), 20_000);
  socket.destroy();
  await vi.waitFor(() => expect(open.size).toBe(0), 20_000);
});
