import { z } from 'zod';
import { MAX_FOLLOWED } from '@/lib/client/follow-events';
import { AppError } from '@/lib/errors/app-error';
import { referenceTextSchema } from '@/lib/library/reference';
import { eventStream } from '../event-stream';
import { route } from '../route';

const MAX_STREAMS = 10_000;

const refs = z
  .string()
  .transform((list) => list.split(',').filter(Boolean))
  .pipe(z.array(referenceTextSchema).max(MAX_FOLLOWED))
  .optional()
  .describe(`Up to ${MAX_FOLLOWED} references, with commas between, whose prompts the events are to carry.`);

export const eventRoutes = [
  route({
    method: 'get',
    path: '/events',
    summary:
      'Follow the library as server-sent events: a `revision` at once, and after each change to what resolves',
    access: 'viewer',
    // The stream holds each reference to the token's environment by itself.
    environmentOf: () => 'any',
    query: z.object({ refs }),
    response: z.string(),
    mediaType: 'text/event-stream',
    async handle({ services, query, request }) {
      if (services.libraryWatch.size >= MAX_STREAMS) {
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
      if (request.method === 'HEAD') return new Response(null, { headers });
      const authorization = request.headers.get('authorization') ?? '';
      return new Response(eventStream(services, authorization, query.refs ?? []), { headers });
    },
  }),
];
