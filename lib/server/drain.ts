import type { Server } from 'node:http';
import type { Socket } from 'node:net';

const SWEEP_MS = 50;

/** Gives a function that takes no more connections, and waits so long at most for the requests under way. */
export function prepareDrain(server: Server): (patienceMs: number) => Promise<void> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));

  function closeIdle(): void {
    server.closeIdleConnections();
    // Browsers connect ahead of need, and Node.js does not count such a connection as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  return async (patienceMs) => {
    // A busy client's connection is never idle, so it is told that this answer is its last.
    server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'));
    const sweep = setInterval(closeIdle, SWEEP_MS);
    const cutOff = setTimeout(() => server.closeAllConnections(), patienceMs);
    await new Promise((done) => server.close(done));
    clearInterval(sweep);
    clearTimeout(cutOff);
  };
}
