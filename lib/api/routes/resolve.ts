import { z } from 'zod';
import { referenceSchema } from '@/lib/library/reference';
import { resolvedPromptSchema } from '@/lib/library/resolver';
import { route } from '../route';

export const resolveRoutes = [
  route({
    method: 'get',
    path: '/resolve/{agent}/{environment}/{variant}/{version}',
    summary: 'Resolve a reference to a version',
    access: 'viewer',
    environmentOf: ({ params }) => params.environment,
    params: referenceSchema,
    query: z.object({ fallback: z.stringbool('Use true or false.').optional() }),
    response: resolvedPromptSchema,
    handle: ({ services, params, query }) => services.resolve(params, query),
  }),
];
