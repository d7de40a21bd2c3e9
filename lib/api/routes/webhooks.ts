import { z } from 'zod';
import {
  deliveryListSchema,
  deliveryQuerySchema,
  deliverySchema,
  findDeliveries,
} from '@/lib/webhooks/delivery';
import { queueTest, redeliver } from '@/lib/webhooks/queue';
import {
  createWebhook,
  editWebhook,
  newWebhookSchema,
  removeWebhook,
  webhookEditSchema,
} from '@/lib/webhooks/save-webhook';
import { describeWebhooks, webhookSchema } from '@/lib/webhooks/webhook';
import { idParams } from '../id-params';
import { route } from '../route';

const params = idParams('a webhook');

export const webhookRoutes = [
  route({
    method: 'get',
    path: '/webhooks',
    summary: 'List the webhooks',
    access: 'admin',
    response: z.object({ webhooks: z.array(webhookSchema) }),
    handle: async ({ services }) => ({ webhooks: await describeWebhooks(services.db) }),
  }),
  route({
    method: 'post',
    path: '/webhooks',
    summary: 'Create a webhook',
    access: 'admin',
    body: newWebhookSchema,
    response: webhookSchema.extend({ secret: z.string().describe('Signs each delivery. Shown this once.') }),
    status: 201,
    handle: ({ services, actor, body }) =>
      createWebhook(services.db, actor, body, services.dispatcher.networks),
  }),
  route({
    method: 'patch',
    path: '/webhooks/{id}',
    summary: 'Edit, pause or resume a webhook',
    access: 'admin',
    params,
    body: webhookEditSchema,
    response: webhookSchema,
    handle: ({ services, actor, params, body }) =>
      editWebhook(services.db, actor, params.id, body, services.dispatcher.networks),
  }),
  route({
    method: 'delete',
    path: '/webhooks/{id}',
    summary: 'Delete a webhook and its deliveries',
    access: 'admin',
    params,
    response: webhookSchema,
    handle: ({ services, actor, params }) => removeWebhook(services.db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/webhooks/{id}/test',
    summary: 'Queue a test delivery',
    access: 'admin',
    params,
    response: deliverySchema,
    status: 202,
    handle: ({ services, actor, params }) => queueTest(services.db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/webhook-deliveries',
    summary: 'List deliveries, newest first',
    access: 'admin',
    query: deliveryQuerySchema,
    response: deliveryListSchema,
    handle: ({ services, query }) => findDeliveries(services.db, query),
  }),
  route({
    method: 'post',
    path: '/webhook-deliveries/{id}/redeliver',
    summary: 'Queue a delivery again, under the same message id',
    access: 'admin',
    params: idParams('a delivery'),
    response: deliverySchema,
    status: 202,
    handle: ({ services, actor, params }) => redeliver(services.db, actor, params.id),
  }),
];
