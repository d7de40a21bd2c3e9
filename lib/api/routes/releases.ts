import { z } from 'zod';
import { changeSchema } from '@/lib/gate/changes/change';
import { deprecate, planDeprecation } from '@/lib/gate/releases/deprecate';
import { releaseChange, releaseSchema } from '@/lib/gate/releases/release-change';
import { promotionRequestSchema, requestPromotion } from '@/lib/gate/releases/request-promotion';
import { planRollback, rollBack, rollbackRequestSchema } from '@/lib/gate/releases/roll-back';
import { reasonSchema, withdrawalSchema } from '@/lib/gate/releases/withdrawal';
import { route } from '../route';
import { changeParams } from './changes';
import { versionParams } from './prompts';

const DEPRECATION_PATH = '/prompts/{agent}/{variant}/versions/{version}/deprecation';

export const releaseRoutes = [
  route({
    method: 'post',
    path: '/changes/{id}/release',
    summary: 'Release a change. A 409 lists every unmet condition',
    access: 'author',
    params: changeParams,
    response: releaseSchema,
    handle: ({ services, actor, params }) => releaseChange(services, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/promotions',
    summary: 'Open a change that promotes a version',
    access: 'author',
    body: promotionRequestSchema,
    response: changeSchema,
    status: 201,
    handle: ({ services, actor, body }) => requestPromotion(services.db, actor, body),
  }),
  route({
    method: 'get',
    path: '/rollbacks/preview',
    summary: 'See what would be served after a rollback',
    access: 'viewer',
    query: rollbackRequestSchema.pick({ ref: true }),
    response: withdrawalSchema,
    handle: async ({ services, query }) => withdrawalSchema.parse(await planRollback(services.db, query.ref)),
  }),
  route({
    method: 'post',
    path: '/rollbacks',
    summary: 'Roll a release back, at once',
    access: 'reviewer',
    body: rollbackRequestSchema,
    response: withdrawalSchema,
    handle: ({ services, actor, body }) => rollBack(services.db, actor, body),
  }),
  route({
    method: 'get',
    path: `${DEPRECATION_PATH}/preview`,
    summary: 'See what would be served after a deprecation',
    access: 'viewer',
    params: versionParams,
    response: withdrawalSchema,
    handle: async ({ services, params }) =>
      withdrawalSchema.parse(await planDeprecation(services.db, params)),
  }),
  route({
    method: 'post',
    path: DEPRECATION_PATH,
    summary: 'Deprecate a version',
    access: 'reviewer',
    params: versionParams,
    body: z.strictObject({ reason: reasonSchema }),
    response: withdrawalSchema,
    handle: ({ services, actor, params, body }) => deprecate(services.db, actor, params, body.reason),
  }),
];
