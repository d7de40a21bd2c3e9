import { connect } from 'node:net';

export interface Load {
  url: string;
  token: string;
  /** Taken in turn. */
  paths: string[];
  /** Makes each a POST. */
  body?: object;
  connections?: number;
}

const END_OF_HEAD = '\r\n\r\n';

/** How many bytes an answer has in all, once its head has come. Only 200 with a Content-Length will do. */
function sizeOf(received: Buffer): number {
  const end = received.indexOf(END_OF_HEAD);
  if (end < 0) return Infinity;
  const head = received.toString('latin1', 0, end);
  const length = /\r\ncontent-length: (\d+)/i.exec(head)?.[1];
  if (!head.startsWith('HTTP/1.1 200') || !length) throw new Error(`Not a good answer:\n${received}`);
  return end + END_OF_HEAD.length + Number(length);
}

/**
 * Keeps connections busy, each with one request at a time, and gives the answers a second. It works on bare
 * sockets because an HTTP client in Node.js is slower than the servers measured, and would hide their difference.
 */
export async function answersPerSecond(load: Load, seconds: number): Promise<number> {
  const { host, port, hostname } = new URL(load.url);
  const body = load.body ? JSON.stringify(load.body) : '';
  const headers = `host: ${host}\r\nauthorization: Bearer ${load.token}${body && `\r\ncontent-length: ${Buffer.byteLength(body)}`}`;
  const requests = load.paths.map((path) =>
    Buffer.from(`${body ? 'POST' : 'GET'} ${path} HTTP/1.1\r\n${headers}${END_OF_HEAD}${body}`),
  );
  const started = performance.now();
  let sent = 0;

  const keepBusy = () =>
    new Promise<void>((resolve, reject) => {
      const socket = connect({ port: Number(port), host: hostname, noDelay: true });
      let received: Buffer | undefined;
      const send = () => socket.write(requests[sent++ % requests.length] ?? '');
      socket.on('connect', send).on('error', reject);
      socket.on('end', () => reject(new Error('The server closed a connection.')));
      socket.on('data', (chunk: Buffer) => {
        received = received ? Buffer.concat([received, chunk]) : chunk;
        try {
          if (received.length < sizeOf(received)) return;
        } catch (error) {
          socket.destroy(error as Error);
          return;
        }
        received = undefined;
        if (performance.now() - started < seconds * 1000) return void send();
        socket.destroy();
        resolve();
      });
    });
  await Promise.all(Array.from({ length: load.connections ?? 32 }, keepBusy));
  return sent / ((performance.now() - started) / 1000);
}
