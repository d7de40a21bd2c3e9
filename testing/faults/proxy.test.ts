import { json } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { PASSWORD, secretOf } from '../accounts';
import { hasProgram, install } from './installation';
import { startTlsProxy } from './tls-proxy';

// Only Linux has a second loopback address without set-up.
test.runIf(process.platform === 'linux' && hasProgram('openssl'))(
  'sign-in, the origin check, rate limits and event streams work behind a TLS proxy',
  async () => {
    const proxy = await startTlsProxy();
    const server = await (await install()).serve({
      PROMPTGATE_PUBLIC_URL: proxy.url,
      PROMPTGATE_TRUST_PROXY: '1',
    });
    proxy.upstream = server.url;
    async function post(path, body, headers, from = undefined) {
      const response = await proxy.send('POST', `/api/v1${path}`, { body, headers, from });
      return { status: response.statusCode, headers: response.headers, body: await json(response) };
    }

    const [email, origin] = ['author@example.com', proxy.url];
    const { link } = await server.must('POST', '/users', { email, role: 'author' });
    expect(new URL(link).origin).toBe(origin);
    await post('/set-password', { secret: secretOf(link), password: PASSWORD }, { origin });
    const [setCookie] = (await post('/session', { email, password: PASSWORD }, { origin })).headers[
      'set-cookie'
    ];
    const [cookie, ...attributes] = setCookie.split('; ');
    expect(attributes).toEqual(expect.arrayContaining(['Secure', 'HttpOnly', 'SameSite=Lax']));

    const page = async (headers) => (await proxy.send('GET', '/library', { headers })).resume();
    expect((await page({ cookie })).statusCode).toBe(200);
    expect((await page({})).headers.location).toMatch(/^\/sign-in/);

    const write = (from) =>
      post('/schemas', { name: 'a.v1', schema: { type: 'object' } }, { cookie, origin: from });
    expect((await write('https://elsewhere.example')).status).toBe(403);
    expect((await write(origin.replace('https', 'http'))).status).toBe(403);
    expect((await write(origin)).status).toBe(201);

    // Each request claims another address, and only the one that the proxy saw counts.
    const visit = (n, from) => post('/summarize', {}, { 'x-forwarded-for': `192.0.2.${n}` }, from);
    for (let n = 1; n <= 60; n++) expect((await visit(n, '127.0.0.2')).status).toBe(400);
    expect(await visit(61, '127.0.0.2')).toMatchObject({
      status: 429,
      headers: { 'retry-after': expect.any(String) },
    });
    expect((await visit(61, '127.0.0.3')).status).toBe(400);

    const stream = await proxy.send('GET', '/api/v1/events', { headers: { cookie } });
    const events = stream.setEncoding('utf8')[Symbol.asyncIterator]();
    const nextRevision = async () => Number(/"revision":(\d+)/.exec((await events.next()).value)[1]);
    const first = await nextRevision();
    await server.releaseTips();
    expect(await nextRevision()).toBeGreaterThan(first);
    stream.destroy();
  },
);
