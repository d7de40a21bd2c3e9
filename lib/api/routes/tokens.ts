import { z } from 'zod';
import { displayNameSchema, tokenDaysSchema } from '@/lib/auth/fields';
import { createToken, revokeToken, tokensOf } from '@/lib/auth/tokens';
import { environmentSchema } from '@/lib/library/reference';
import { idParams } from '../id-params';
import { route } from '../route';

const tokenSchema = z
  .object({
    id: z.int(),
    name: z.string(),
    hint: z.string().describe('The last four characters.'),
    owner: z.string(),
    environment: environmentSchema.nullable(),
    created: z.string(),
    expires: z.string().nullable(),
    last_used: z.string().nullable().describe('To the minute.'),
  })
  .meta({ id: 'Token' });

export type Token = z.infer<typeof tokenSchema>;

export const tokenRoutes = [
  route({
    method: 'get',
    path: '/tokens',
    summary: "List your API tokens, or everyone's for an admin",
    access: 'viewer',
    response: z.object({ tokens: z.array(tokenSchema) }),
    handle: async ({ services, actor }) => ({ tokens: await tokensOf(services.db, actor) }),
  }),
  route({
    method: 'post',
    path: '/tokens',
    summary: 'Create an API token that acts as you',
    access: 'viewer',
    body: z.strictObject({
      name: displayNameSchema,
      environment: environmentSchema.nullish().describe('Limits it to reading and running prompts there.'),
      expires_in_days: tokenDaysSchema.nullish(),
    }),
    response: tokenSchema.extend({ token: z.string().describe('Shown this once.') }),
    status: 201,
    handle: ({ services, actor, body, tokenExpires }) =>
      createToken(services.db, actor, actor, { ...body, notAfter: tokenExpires }),
  }),
  route({
    method: 'delete',
    path: '/tokens/{id}',
    summary: 'Revoke an API token',
    access: 'viewer',
    params: idParams('a token'),
    response: tokenSchema,
    handle: ({ services, actor, params }) => revokeToken(services.db, actor, params.id),
  }),
];
