import { z } from 'zod';
import { connectionTestSchema, testConnection } from '@/lib/engine/test-connection';
import { budgetSchema, setBudget } from '@/lib/providers/budgets/set-budget';
import { describeProviders, providerSchema, providersSchema } from '@/lib/providers/describe-providers';
import { route } from '../route';

const providerParams = z.object({ provider: z.string() });

export const providerRoutes = [
  route({
    method: 'get',
    path: '/providers',
    summary: "List the tiers with their health, and each provider's budget and spend",
    access: 'viewer',
    response: providersSchema,
    async handle({ services }) {
      // Outage alerts follow from what is recorded.
      await services.recorder.flush();
      return describeProviders(services);
    },
  }),
  route({
    method: 'put',
    path: '/providers/{provider}/budget',
    summary: "Set or remove a provider's daily budget",
    access: 'admin',
    params: providerParams,
    body: budgetSchema,
    response: providerSchema,
    handle: ({ services, actor, params, body }) =>
      setBudget(services, actor, params.provider, body.daily_usd),
  }),
  route({
    method: 'post',
    path: '/providers/{provider}/test',
    summary: 'Test the connection to a model with one small call',
    access: 'admin',
    params: providerParams,
    body: z.strictObject({ model: z.string() }),
    response: connectionTestSchema,
    handle: ({ services, actor, params, body, requestId, request }) =>
      testConnection(services, actor, { ...params, ...body }, { requestId, signal: request.signal }),
  }),
];
