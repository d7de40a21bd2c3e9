import { once } from 'node:events';
import { createServer } from 'node:http';
import { globalAgent } from 'node:https';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { hasProgram } from '@/testing/faults/installation';
import { startTlsProxy } from '@/testing/faults/tls-proxy';
import { post } from './post';

async function answering(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const echo = (request, response) =>
  request.pipe(response.setHeader('length-given', request.headers['content-length']));

test.runIf(hasProgram('openssl'))('a call goes over TLS, and only to a server that is trusted', async () => {
  const proxy = await startTlsProxy();
  proxy.upstream = await answering(echo);
  const call = () => post(`${proxy.url}/v1`, {}, { body: '"é"' });
  await expect(call()).rejects.toMatchObject({ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' });

  globalAgent.options.ca = proxy.cert;
  onTestFinished(() => delete globalAgent.options.ca);
  const reply = await call();
  expect([reply.status, reply.headers.get('length-given'), await reply.json()]).toEqual([200, '4', 'é']);
});

test.for([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
  ['identity', Buffer.from],
])('a reply in %s is read, with or without a byte order mark', async ([encoding, pack]) => {
  const url = await answering((_, response) =>
    response.setHeader('content-encoding', encoding).end(pack('\ufeff[1]')),
  );
  expect(await (await post(url, {})).json()).toEqual([1]);
});

test.for([
  'HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: other\r\n\r\n',
  'HTTP/1.1 999 Odd\r\ncontent-length: 0\r\n\r\n',
  'HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\n{}',
  'SSH-2.0\r\n',
])('the reply %j fails the call', async (raw) => {
  await expect(post(await answering(({ socket }) => socket.end(raw)), {})).rejects.toThrow();
});
