import { z } from 'zod';
import { AppError } from '@/lib/errors/app-error';
import type { LibraryWatch, Watcher } from '@/lib/library/library-watch';
import { route } from '../route';

const MAX_STREAMS = 10_000;
/** Under the idle timeout of common proxies. The client gives up on a stream that misses two. */
const HEARTBEAT_MS = 15_000;
/** A reader this many events behind has gone without saying so. */
const MAX_UNREAD = 100;

function eventStream(watch: LibraryWatch): ReadableStream<Uint8Array> {
  let stop = () => {};
  return new ReadableStream({
    start(controller) {
      const send = (text: string) =>
        (controller.desiredSize ?? 0) < -MAX_UNREAD ? watcher.ended() : controller.enqueue(Buffer.from(text));
      const heartbeat = setInterval(() => send(': still here\n\n'), HEARTBEAT_MS).unref();
      const watcher: Watcher = {
        revised: (revision) => send(`event: revision\ndata: ${revision}\n\n`),
        ended() {
          stop();
          controller.close();
        },
      };
      stop = () => {
        clearInterval(heartbeat);
        watch.remove(watcher);
      };
      watch.add(watcher);
    },
    cancel: () => stop(),
  });
}

export const eventRoutes = [
  route({
    method: 'get',
    path: '/events',
    summary:
      'Follow the library as server-sent events: a `revision` at once, and after each change to what resolves',
    access: 'viewer',
    // An event is only a number, so it tells no token more than that it should ask again.
    environmentOf: () => 'any',
    response: z.string(),
    mediaType: 'text/event-stream',
    async handle({ services: { libraryWatch }, request }) {
      if (libraryWatch.size >= MAX_STREAMS) {
        throw new AppError(
          'rate_limit',
          `This server already has ${MAX_STREAMS} event streams. Use one client for each process.`,
        );
      }
      const headers = {
        'content-type': 'text/event-stream',
        'cache-control': 'no-store, no-transform',
        'x-accel-buffering': 'no',
      };
      return new Response(request.method === 'HEAD' ? null : eventStream(libraryWatch), { headers });
    },
  }),
];
