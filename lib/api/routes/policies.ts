import { z } from 'zod';
import { editPolicy, getPolicy, policySchema } from '@/lib/gate/policy';
import { environmentSchema } from '@/lib/library/reference';
import { route } from '../route';

export const policyRoutes = [
  route({
    method: 'get',
    path: '/policies',
    summary: "Read each environment's policy",
    access: 'viewer',
    response: z.object({ dev: policySchema, staging: policySchema, prod: policySchema }),
    handle: async ({ services: { db } }) => ({
      dev: await getPolicy(db, 'dev'),
      staging: await getPolicy(db, 'staging'),
      prod: await getPolicy(db, 'prod'),
    }),
  }),
  route({
    method: 'patch',
    path: '/policies/{environment}',
    summary: "Edit an environment's policy",
    access: 'admin',
    params: z.object({ environment: environmentSchema }),
    body: policySchema.partial(),
    response: policySchema,
    handle: ({ services, actor, params, body }) => editPolicy(services.db, actor, params.environment, body),
  }),
];
