import { z } from 'zod';
import { changeUser } from '@/lib/auth/change-user';
import { emailSchema, roleSchema } from '@/lib/auth/fields';
import { inviteUser, resetPassword } from '@/lib/auth/invitations';
import { getMember, listMembers, memberSchema } from '@/lib/auth/members';
import { setVisitorsUseModels, visitorsUseModels } from '@/lib/auth/visitors';
import { flagSchema } from '@/lib/errors/fields';
import { originOf } from '../origin';
import { route } from '../route';

const params = z.object({ id: z.string() });
const linkSchema = z.object({ link: z.string().describe('Works once.'), expires: z.string() });
const visitorAccessSchema = z.strictObject({
  models: flagSchema.describe('Whether visitors may summarize with the model tiers.'),
});

export const userRoutes = [
  route({
    method: 'get',
    path: '/users',
    summary: 'List the users',
    access: 'admin',
    response: z.object({ users: z.array(memberSchema) }),
    handle: async ({ services }) => ({ users: await listMembers(services.accounts) }),
  }),
  route({
    method: 'post',
    path: '/users',
    summary: 'Invite a user',
    access: 'admin',
    body: z.strictObject({ email: emailSchema, role: roleSchema }),
    response: linkSchema.extend({ id: z.string() }),
    status: 201,
    handle: ({ services, actor, body, request }) =>
      inviteUser(services.db, actor, body, originOf(services, request)),
  }),
  route({
    method: 'patch',
    path: '/users/{id}',
    summary: "Set a user's role, or disable or enable them",
    access: 'admin',
    params,
    body: z.strictObject({
      role: roleSchema.optional(),
      disabled: flagSchema.optional(),
    }),
    response: memberSchema,
    handle: ({ services, actor, params, body }) => changeUser(services.accounts, actor, params.id, body),
  }),
  route({
    method: 'post',
    path: '/users/{id}/password-link',
    summary: 'Make a new set-password link for a user',
    access: 'admin',
    params,
    response: linkSchema,
    status: 201,
    handle: async ({ services, actor, params, request }) =>
      resetPassword(
        services.db,
        actor,
        await getMember(services.accounts, params.id),
        originOf(services, request),
      ),
  }),
  route({
    method: 'get',
    path: '/visitor-access',
    summary: 'Read what visitors may use',
    access: 'admin',
    response: visitorAccessSchema,
    handle: async ({ services }) => ({ models: await visitorsUseModels(services.db) }),
  }),
  route({
    method: 'put',
    path: '/visitor-access',
    summary: 'Open or close the model tiers to visitors',
    access: 'admin',
    body: visitorAccessSchema,
    response: visitorAccessSchema,
    handle: ({ services, actor, body }) =>
      setVisitorsUseModels(services.db, actor, body.models).then(() => body),
  }),
];
