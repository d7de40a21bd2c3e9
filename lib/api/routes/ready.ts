import { z } from 'zod';
import { isWithinGrace } from '@/db/storage-error';
import { queryFlagSchema } from '@/lib/errors/fields';
import { route } from '../route';

export const readyRoute = route({
  method: 'get',
  path: '/ready',
  summary: 'Ask whether this server can reach its database. Answers 503 when it cannot',
  access: 'public',
  query: z.object({
    cached: queryFlagSchema
      .optional()
      .describe('Also counts the server as ready while it resolves from its cache, early in an outage.'),
  }),
  response: z.object({ status: z.enum(['ready', 'cached']) }),
  async handle({ services, query }) {
    try {
      await services.db.ping();
      return { status: 'ready' as const };
    } catch (error) {
      if (!query.cached || !isWithinGrace(error, services.graceMs)) throw error;
      return { status: 'cached' as const };
    }
  },
});
