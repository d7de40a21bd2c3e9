import { request as forward, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import { type Duplex, pipeline } from 'node:stream';
import { takeTurns } from './take-turns';

/** Each page that is being rendered holds memory, and one thread is no faster for having more. */
export const PAGES_AT_ONCE = 32;

const OF_ONE_CONNECTION = ['connection', 'keep-alive', 'transfer-encoding', 'upgrade'];
const OF_A_BODY = ['content-length', 'expect'];

const without = (headers: IncomingHttpHeaders, names: string[]) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));

/** Passes each request on over a connection of its own, and its answer back. No page takes a body. */
export const relayThrough = (createConnection: () => Duplex): RequestListener =>
  takeTurns(PAGES_AT_ONCE, async (request, response) => {
    const headers = without(request.headers, [...OF_ONE_CONNECTION, ...OF_A_BODY]);
    const forwarded = forward({ method: request.method, path: request.url, headers, createConnection });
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
    // Unread, a request closes when it is answered or its caller leaves. A pipelined response may never close.
    request.once('close', () => forwarded.destroy());
    // The turn ends when the answer begins, so that slow readers keep nobody waiting.
    await new Promise((ended) => forwarded.once('response', ended).once('close', ended).end());
  });
