import { z } from 'zod';
import type { Database } from '@/db/database';
import { findUser, listUsers } from '@/db/users';
import { AppError } from '@/lib/errors/app-error';
import type { AccountContext } from './context';
import { actorSchema } from './fields';

export const memberSchema = actorSchema
  .extend({
    disabled: z.boolean(),
    signs_in_with: z.array(z.enum(['password', 'oidc'])).describe('Empty until an invitation is accepted.'),
  })
  .meta({ id: 'User' });

export type Member = z.infer<typeof memberSchema>;

export async function listMembers(
  { db, settings }: AccountContext,
  only?: Parameters<typeof listUsers>[1],
): Promise<Member[]> {
  return (await listUsers(db, only)).map(({ providers, ...user }) => ({
    ...user,
    signs_in_with: [
      ...(providers.includes('credential') ? ['password' as const] : []),
      ...(providers.includes('oidc') && settings.oidc ? ['oidc' as const] : []),
    ],
  }));
}

export async function getMember(context: AccountContext, id: string): Promise<Member> {
  const [member] = await listMembers(context, { id });
  if (member) return member;
  throw new AppError('not_found', 'There is no such user. Check the id against the list of users.');
}

export const canSignIn = (member: Member): boolean => !member.disabled && member.signs_in_with.length > 0;

export async function requireEnabled(
  db: Database,
  { id, email }: Pick<Member, 'id' | 'email'>,
): Promise<void> {
  if ((await findUser(db, id))?.disabled === false) return;
  throw new AppError('conflict', `${email} is disabled. Enable the account first.`);
}
