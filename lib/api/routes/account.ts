import { z } from 'zod';
import { renameSelf } from '@/lib/auth/change-user';
import {
  actorSchema,
  displayNameSchema,
  emailSchema,
  newPasswordSchema,
  passwordSchema,
} from '@/lib/auth/fields';
import { checkFirstAdminLink, createFirstAdmin } from '@/lib/auth/first-admin';
import { userOfLink } from '@/lib/auth/invitations';
import { getMember, memberSchema } from '@/lib/auth/members';
import { acceptLink, changePassword } from '@/lib/auth/passwords';
import { withCookies } from '../responses';
import { route } from '../route';
import { signedInSchema } from './session';

const secret = z.string().describe('What follows the # in the link.');

export const accountRoutes = [
  route({
    method: 'post',
    path: '/setup/check',
    summary: 'Check the first-admin link without using it',
    access: 'public',
    body: z.strictObject({ secret }),
    response: z.object({}),
    handle: ({ services, body }) => checkFirstAdminLink(services.accounts, body.secret).then(() => ({})),
  }),
  route({
    method: 'post',
    path: '/setup',
    summary: 'Create the first admin, and sign in',
    access: 'public',
    body: z.strictObject({
      secret,
      email: emailSchema,
      name: displayNameSchema,
      password: newPasswordSchema,
    }),
    response: signedInSchema,
    handle: async ({ services, body }) => withCookies(await createFirstAdmin(services.accounts, body)),
  }),
  route({
    method: 'post',
    path: '/set-password/check',
    summary: 'Read whom a set-password link is for, without using it',
    access: 'public',
    body: z.strictObject({ secret }),
    response: memberSchema,
    handle: async ({ services, body }) =>
      getMember(services.accounts, (await userOfLink(services.db, body.secret)).id),
  }),
  route({
    method: 'post',
    path: '/set-password',
    summary: 'Set a password through a link, and sign in',
    access: 'public',
    body: z.strictObject({ secret, name: displayNameSchema.optional(), password: newPasswordSchema }),
    response: signedInSchema,
    handle: async ({ services, body }) => withCookies(await acceptLink(services.accounts, body)),
  }),
  route({
    method: 'get',
    path: '/account',
    summary: 'Read your own account',
    access: 'viewer',
    response: memberSchema,
    handle: ({ services, actor }) => getMember(services.accounts, actor.id),
  }),
  route({
    method: 'patch',
    path: '/account',
    summary: 'Change your name',
    access: 'viewer',
    body: z.strictObject({ name: displayNameSchema }),
    response: actorSchema,
    handle: ({ services, actor, body }) => renameSelf(services.db, actor, body.name),
  }),
  route({
    method: 'put',
    path: '/account/password',
    summary: 'Change your password, which ends your other sessions',
    access: 'viewer',
    body: z.strictObject({ current_password: passwordSchema, new_password: newPasswordSchema }),
    response: signedInSchema,
    handle: async ({ services, actor, body, address }) =>
      withCookies(await changePassword(services.accounts, actor, body, address())),
  }),
];
