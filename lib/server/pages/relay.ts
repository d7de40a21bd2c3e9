import {
  request as forward,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type RequestListener,
  type ServerResponse,
} from 'node:http';
import { type Duplex, pipeline } from 'node:stream';
import { createQueue } from '@/lib/isolation/queue';

/** Each page that is being rendered holds memory, and one thread is no faster for having more. */
export const PAGES_AT_ONCE = 32;

const OF_ONE_CONNECTION = ['connection', 'keep-alive', 'transfer-encoding', 'upgrade'];
const OF_A_BODY = ['content-length', 'expect'];

const without = (headers: IncomingHttpHeaders, names: string[]) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));

/** Resolves when the answer begins, so that a slow reader keeps nobody waiting for a turn. */
function relay(
  { method, url: path, headers: given }: IncomingMessage,
  response: ServerResponse,
  link: { createConnection: () => Duplex; signal: AbortSignal },
): Promise<unknown> {
  const headers = without(given, [...OF_ONE_CONNECTION, ...OF_A_BODY]);
  const forwarded = forward({ method, path, headers, ...link });
  forwarded.on('response', (answer) => {
    response.writeHead(answer.statusCode ?? 500, without(answer.headers, OF_ONE_CONNECTION));
    pipeline(answer, response, () => undefined);
  });
  forwarded.on('error', () => {
    if (response.headersSent) response.destroy();
    else
      response
        .writeHead(500)
        .end('The page could not be made. Load it again, and tell an admin if it fails.');
  });
  return new Promise((ended) => forwarded.once('response', ended).once('close', ended).end());
}

/** Passes each request on over a connection of its own, and its answer back. No page takes a body. */
export function relayThrough(createConnection: () => Duplex): RequestListener {
  const inTurn = createQueue(PAGES_AT_ONCE, Infinity);
  return (request, response) => {
    const gone = new AbortController();
    const { signal } = gone;
    // Unread, a request closes when it is answered or its caller leaves. A pipelined response may never close.
    request.once('close', () => gone.abort());
    inTurn(() => relay(request, response, { createConnection, signal }), {
      source: 'The page',
      signal,
    }).catch(() => response.destroy());
  };
}
