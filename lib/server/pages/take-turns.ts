import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';

type Exchange = [IncomingMessage, ServerResponse];

/** Lets so many requests into `begin` at once. The rest wait in order, unless their callers leave. */
export function takeTurns(
  atOnce: number,
  begin: (...exchange: Exchange) => Promise<unknown>,
): RequestListener {
  const waiting = new Set<Exchange>();
  let free = atOnce;

  function admit(): void {
    for (const exchange of waiting) {
      if (free === 0) return;
      waiting.delete(exchange);
      free--;
      void begin(...exchange).finally(() => {
        free++;
        admit();
      });
    }
  }

  return (request, response) => {
    const exchange: Exchange = [request, response];
    waiting.add(exchange);
    request.once('close', () => waiting.delete(exchange));
    admit();
  };
}
