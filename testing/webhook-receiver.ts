import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** In every receiver's URL, to show that the URL is kept secret. */
export const URL_SECRET = 'only-the-receiver-knows';

/** A webhook's target on the loopback address. `answer` takes a status, or a function of the response. */
export async function startReceiver() {
  const received = [];
  let answer = 204;
  let connections = 0;
  const server = createServer(async (request, response) => {
    received.push({ path: request.url, headers: request.headers, body: await text(request) });
    if (typeof answer === 'function') answer(response);
    else response.writeHead(answer).end();
  });
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/hooks/${URL_SECRET}`,
    received,
    messages: () => received.map(({ body }) => JSON.parse(body)),
    connections: () => connections,
    answer(next) {
      answer = next;
    },
    close() {
      server.closeAllConnections();
      return new Promise((done) => server.close(done));
    },
  };
}
