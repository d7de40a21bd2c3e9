import { randomUUID } from 'node:crypto';
import type { Database } from '@/db/database';
import { findUser, findUserByEmail, insertUser, type UserRow } from '@/db/users';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import type { Role } from './actor';
import { issueLink, type Link, subjectOfLink } from './links';
import { requireEnabled } from './members';

const passwordLink = (db: Database, user: UserRow, origin: string) =>
  issueLink(db, user.id, `${origin}/set-password`);

/** Makes an account that has no password yet, and the link with which its owner sets one. */
export function inviteUser(
  db: Database,
  by: Doer,
  { email, role }: { email: string; role: Role },
  origin: string,
): Promise<Link & { id: string }> {
  return db.transaction(async () => {
    if (await findUserByEmail(db, email)) {
      throw new AppError('conflict', `${email} already has an account. Reset its password for a new link.`);
    }
    const user = await insertUser(db, { id: randomUUID(), email, role, name: email.replace(/@.*/, '') });
    await recordEvent(db, by, {
      action: 'user.invited',
      subject: email,
      summary: `invited ${email} as ${role}`,
      details: { role },
    });
    return { id: user.id, ...(await passwordLink(db, user, origin)) };
  });
}

/** The present password, if there is one, works until the link is used. */
export function resetPassword(db: Database, by: Doer, user: UserRow, origin: string): Promise<Link> {
  return db.transaction(async () => {
    await requireEnabled(db, user);
    await recordEvent(db, by, {
      action: 'password.reset',
      subject: user.email,
      summary: `made a set-password link for ${user.email}`,
    });
    return passwordLink(db, user, origin);
  });
}

export async function userOfLink(db: Database, secret: string): Promise<UserRow> {
  const id = await subjectOfLink(db, secret);
  const user = id && (await findUser(db, id));
  if (user && !user.disabled) return user;
  throw new AppError(
    'not_found',
    'This link was used, was replaced or has expired. Sign in, or ask an admin for a new one.',
  );
}
