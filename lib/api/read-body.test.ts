import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { listenApp } from '@/testing/listen-app';
import { startApp } from '@/testing/start-app';
import { openApiDocument } from './openapi';
import { fileBody } from './read-body';
import { route } from './route';
import { serveRoute } from './serve-route';

const MB = 1024 * 1024;

const upload = route({
  method: 'post',
  path: '/upload',
  summary: 'Measure a file',
  access: 'public',
  query: z.object({ note: z.string().optional() }),
  body: fileBody,
  maxBodyMb: 1,
  response: z.unknown(),
  handle: async ({ body }) => ({ name: body.name, size: body.bytes.length, last: body.bytes.at(-1) }),
});

async function listenUpload() {
  const { services } = await startApp();
  return (
    await listenApp({ api: new Hono().post('/', (http) => serveRoute(upload, services, http)), services })
  ).url;
}

test('a file arrives byte for byte with its name, up to the limit', async () => {
  const url = await listenUpload();
  const send = (query, size) => fetch(url + query, { method: 'POST', body: Buffer.alloc(size, 0xff) });
  expect(await (await send('?filename=%C3%BC.bin', MB)).json()).toEqual({
    name: 'ü.bin',
    size: MB,
    last: 255,
  });
  expect((await (await send('', 1)).json()).message).toContain('?filename=');
  for (const size of [MB + 1, 40 * MB]) {
    expect(await (await send('?filename=a', size)).json()).toMatchObject({ code: 'too_large' });
  }
});

test.for(['content-length', 'chunked'])(
  'a %s body is refused before it ends, and a slow sender is not cut off',
  async (framing) => {
    const socket = connect(Number(new URL(await listenUpload()).port), '127.0.0.1');
    const write = (text) =>
      new Promise((done, fail) => socket.write(text, (e) => (e ? fail(e) : done(null))));
    const isChunked = framing === 'chunked';
    const part = isChunked ? `200000\r\n${'x'.repeat(2 * MB)}\r\n` : 'x'.repeat(2 * MB);
    const header = isChunked ? 'transfer-encoding: chunked' : `content-length: ${16 * MB}`;
    await write(`POST /?filename=a HTTP/1.1\r\nhost: localhost\r\n${header}\r\n\r\n${part}`);
    expect(`${await once(socket, 'data')}`).toMatch(/^HTTP\/1.1 413/);

    // Longer than the listener's own patience with an unread body.
    await sleep(700);
    await write(`${part.repeat(7)}${isChunked ? '0\r\n\r\n' : ''}`);
    await write('POST /?filename=a HTTP/1.1\r\nhost: localhost\r\ncontent-length: 1\r\n\r\nx');
    expect(`${await once(socket, 'data')}`).toMatch(/^HTTP\/1.1 200/);
    socket.destroy();
  },
);

test('a JSON route can raise its limit', async () => {
  const { call } = await startApp();
  const padded = (mb) => `{"cases": []${' '.repeat(mb * MB)}}`;
  expect((await call('PUT', '/suites/summarizer/article', padded(5))).status).toBe(200);
  expect((await call('PUT', '/suites/summarizer/article', padded(32))).body.message).toContain('over 32 MB');
  expect((await call('POST', '/schemas', padded(5))).status).toBe(413);
});

test('OpenAPI describes the bytes, the name and the limit', () => {
  const { parameters, requestBody } = openApiDocument([upload], '1').paths['/upload'].post;
  expect(parameters.map(({ name, required }) => `${name} ${required}`)).toEqual([
    'filename true',
    'note false',
  ]);
  expect(Object.keys(requestBody.content)).toEqual(['application/octet-stream']);
  expect(requestBody.description).toContain('1 MB');
});
