import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { createListener } from '@/lib/api/listener';
import { listen } from '@/lib/server/listen';

/** Puts an app's API on a loopback port, without the pages. `intercept` answers in its place while it is set. */
export async function listenApp({ api, services }) {
  const listener = createListener(api, services);
  const front = { url: '', paths: [], intercept: null, dropConnections: () => server.closeAllConnections() };
  const server = createServer((request, response) => {
    front.paths.push(request.url);
    if (!front.intercept?.(request, response)) listener(request, response);
  });
  front.url = await listen(server, '127.0.0.1', 0);
  onTestFinished(() => server.close().closeAllConnections());
  return front;
}
