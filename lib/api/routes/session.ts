import { z } from 'zod';
import { actorSchema, emailSchema, passwordSchema } from '@/lib/auth/fields';
import { needsFirstAdmin } from '@/lib/auth/first-admin';
import { finishOidc, startOidc } from '@/lib/auth/oidc';
import { signIn, signOut } from '@/lib/auth/sessions';
import { originOf } from '../origin';
import { withCookies } from '../responses';
import { route } from '../route';

const sessionSchema = z.object({
  user: actorSchema.nullable(),
  oidc: z.boolean().describe('Whether single sign-on is set up.'),
  needs_first_admin: z.boolean().describe('True for a visitor while no admin can sign in.'),
});

export type Session = z.infer<typeof sessionSchema>;

export const signedInSchema = z.object({ user: actorSchema });

export const sessionRoutes = [
  route({
    method: 'get',
    path: '/session',
    summary: 'Read who is calling',
    access: 'public',
    response: sessionSchema,
    handle: async ({ services: { accounts }, actor }) => ({
      user: actor,
      oidc: accounts.settings.oidc !== undefined,
      needs_first_admin: !actor && (await needsFirstAdmin(accounts)),
    }),
  }),
  route({
    method: 'post',
    path: '/session',
    summary: 'Sign in with a password',
    access: 'public',
    body: z.strictObject({ email: emailSchema, password: passwordSchema }),
    response: signedInSchema,
    handle: async ({ services, body, address }) =>
      withCookies(await signIn(services.accounts, body, address())),
  }),
  route({
    method: 'delete',
    path: '/session',
    summary: 'Sign out',
    access: 'public',
    response: z.object({}),
    handle: async ({ services, request }) =>
      withCookies({ cookies: await signOut(services.accounts, request.headers) }),
  }),
  route({
    method: 'post',
    path: '/oidc/start',
    summary: 'Start single sign-on',
    access: 'public',
    body: z.strictObject({ next: z.string().max(4000).optional().describe('The page to end on.') }),
    response: z.object({ url: z.string() }),
    handle: async ({ services, body, request }) =>
      withCookies(await startOidc(services.accounts, originOf(services, request), body.next)),
  }),
  route({
    method: 'get',
    path: '/oidc/callback',
    summary: 'Finish single sign-on, and redirect the browser',
    access: 'public',
    response: z.object({}),
    async handle({ services, request, address }) {
      await services.accounts.visits.take(`${address()} /oidc/callback`);
      return finishOidc(services.accounts, originOf(services, request), request);
    },
  }),
];
