import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { createServer, request } from 'node:https';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';
import { temporaryFolder } from '../temporary-folder';

function makeCertificate() {
  const cwd = temporaryFolder();
  const command =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=proxy -addext subjectAltName=IP:127.0.0.1 -keyout key -out cert';
  execFileSync('openssl', command.split(' '), { cwd, stdio: 'ignore' });
  return { key: readFileSync(join(cwd, 'key')), cert: readFileSync(join(cwd, 'cert')) };
}

/** Ends TLS on loopback and forwards to `upstream`. Like nginx by default, it does not pass the Host on. */
export async function startTlsProxy() {
  const { key, cert } = makeCertificate();
  const server = createServer({ key, cert }, (incoming, outgoing) => {
    const { host: _host, 'x-forwarded-for': claimed, ...headers } = incoming.headers;
    headers['x-forwarded-for'] = [claimed, incoming.socket.remoteAddress].filter(Boolean).join(', ');
    const onward = forward(proxy.upstream + incoming.url, { method: incoming.method, headers }, (answer) =>
      pipeline(answer, outgoing.writeHead(answer.statusCode, answer.headers), () => {}),
    );
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const proxy = {
    url: `https://127.0.0.1:${server.address().port}`,
    upstream: '',
    cert,
    /** Gives the response as a stream. `from` is the loopback address that the client connects from. */
    async send(method, path, { body = undefined, headers = {}, from = '127.0.0.1' } = {}) {
      const sent = request(proxy.url + path, { method, headers, ca: cert, localAddress: from });
      return (await once(sent.end(JSON.stringify(body)), 'response'))[0];
    },
  };
  return proxy;
}
