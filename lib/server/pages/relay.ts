import { request as forward, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import { type Duplex, pipeline } from 'node:stream';

const OF_ONE_CONNECTION = ['connection', 'keep-alive', 'transfer-encoding', 'upgrade'];
const OF_A_BODY = ['content-length', 'expect'];

const without = (headers: IncomingHttpHeaders, names: string[]) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));

/** Passes each request on over a connection of its own, and its answer back. No page takes a body. */
export const relayThrough =
  (createConnection: () => Duplex): RequestListener =>
  (request, response) => {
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
    response.once('close', () => forwarded.destroy());
    forwarded.end();
  };
