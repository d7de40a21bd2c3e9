import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** Stands between one client and a database as a network would, and fails as one can. */
export async function startRelay(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = Number(url.port);
  const sockets = new Set();
  let silent = false;

  const server = createServer((client) => {
    const upstream = connect(target, '127.0.0.1');
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.setNoDelay().on('error', () => undefined);
      from.on('data', (chunk) => silent || to.write(chunk)).on('close', () => to.destroy());
    }
  });
  const listen = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
  function dropAll() {
    for (const socket of sockets) socket.destroy();
    sockets.clear();
  }
  async function refuse() {
    const closed = new Promise((done) => server.close(done));
    dropAll();
    await closed;
  }

  await listen(0);
  url.port = server.address().port;
  onTestFinished(refuse);
  return {
    url: url.href,
    refuse,
    /** Keeps every connection open, and carries nothing. */
    fallSilent() {
      silent = true;
    },
    async mend() {
      silent = false;
      dropAll();
      if (!server.listening) await listen(Number(url.port));
    },
  };
}
