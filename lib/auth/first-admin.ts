import { randomUUID } from 'node:crypto';
import { deleteLinks } from '@/db/links';
import { findUserByEmail, insertUser, updateUser } from '@/db/users';
import { recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import type { Accounts } from './accounts';
import type { AccountContext } from './context';
import { issueLink, subjectOfLink } from './links';
import { canSignIn, listMembers } from './members';
import { setPassword } from './passwords';
import type { NewSession } from './sessions';

const SUBJECT = 'first-admin';

export async function needsFirstAdmin(context: AccountContext): Promise<boolean> {
  return !(await listMembers(context, { role: 'admin' })).some(canSignIn);
}

/**
 * A fresh link for as long as no admin can sign in. The one from the last start stops working, except among
 * replicas, whose links must all work until one is used.
 */
export async function issueFirstAdminLink(context: AccountContext, origin: string): Promise<string | null> {
  const { db } = context;
  if (await needsFirstAdmin(context)) {
    return (await issueLink(db, SUBJECT, `${origin}/setup`, { keepEarlier: db.shared })).link;
  }
  await deleteLinks(db, SUBJECT);
  return null;
}

export async function checkFirstAdminLink(context: AccountContext, secret: string): Promise<void> {
  if (!(await needsFirstAdmin(context))) {
    throw new AppError('not_found', 'Promptgate already has an admin. Sign in, or ask them to invite you.');
  }
  if ((await subjectOfLink(context.db, secret)) === SUBJECT) return;
  throw new AppError(
    'not_found',
    'This link is out of date. Restart Promptgate, and open the link that it prints.',
  );
}

/** The address may already have an account: whoever reads the server's output could reset it anyway. */
export async function createFirstAdmin(
  accounts: Accounts,
  { secret, email, name, password }: { secret: string; email: string; name: string; password: string },
): Promise<NewSession> {
  const { db } = accounts;
  await checkFirstAdminLink(accounts, secret);
  return setPassword(accounts, password, async () => {
    await checkFirstAdminLink(accounts, secret);
    await deleteLinks(db, SUBJECT);
    const existing = await findUserByEmail(db, email);
    const admin = existing
      ? await updateUser(db, existing.id, { name, role: 'admin', disabled: false })
      : await insertUser(db, { id: randomUUID(), email, name, role: 'admin' });
    await recordEvent(db, admin, {
      action: 'user.installed',
      subject: email,
      summary: 'became the first admin, through the link printed at start',
    });
    return admin;
  });
}
