import { deleteLinks } from '@/db/links';
import { deleteSessionsOf } from '@/db/sessions';
import { updateUser } from '@/db/users';
import { recordEvent } from '@/lib/audit/record-event';
import { invalid } from '@/lib/errors/app-error';
import type { Accounts } from './accounts';
import type { Actor } from './actor';
import { userOfLink } from './invitations';
import { type NewSession, startSession } from './sessions';

/**
 * Gives a user a password, ends their sessions and links, and signs them in. `claim` names the user. It runs
 * in the transaction, after the slow hash, so that a link cannot be used twice at once.
 */
export async function setPassword(
  accounts: Accounts,
  password: string,
  claim: () => Promise<Actor>,
): Promise<NewSession> {
  const { db } = accounts;
  const identity = await accounts.identity();
  const hash = await identity.password.hash(password);

  const { email } = await db.transaction(async () => {
    const user = await claim();
    const { id } = user;
    if (await identity.store.findCredentialAccount(id)) await identity.store.updatePassword(id, hash);
    else
      await identity.store.createAccount({
        userId: id,
        accountId: id,
        providerId: 'credential',
        password: hash,
      });
    await deleteSessionsOf(db, id);
    await deleteLinks(db, id);
    await recordEvent(db, user, {
      action: 'password.set',
      subject: user.email,
      summary: 'set their password',
    });
    return user;
  });
  return startSession(accounts, { email, password });
}

export async function acceptLink(
  accounts: Accounts,
  { secret, name, password }: { secret: string; name?: string; password: string },
): Promise<NewSession> {
  const { db } = accounts;
  // Checked before the hash too, so that a wrong link costs nothing.
  await userOfLink(db, secret);
  return setPassword(accounts, password, async () =>
    updateUser(db, (await userOfLink(db, secret)).id, { name }),
  );
}

export async function changePassword(
  accounts: Accounts,
  actor: Actor,
  given: { current_password: string; new_password: string },
  address: string,
): Promise<NewSession> {
  const { store, password } = await accounts.identity();
  const storedHash = async () => (await store.findCredentialAccount(actor.id))?.password;
  const refusal = (message: string) => invalid([{ path: 'current_password', message }]);

  const hash = await storedHash();
  if (!hash) throw refusal('This account has no password. Ask an admin for a set-password link.');
  const wasRight = await accounts.guesses.take(address, actor.email);
  if (!(await password.verify({ hash, password: given.current_password }))) {
    throw refusal('This is not your current password. Check it, or ask an admin for a new link.');
  }
  await wasRight();

  return setPassword(accounts, given.new_password, async () => {
    if (hash !== (await storedHash())) throw refusal('The password has just been changed. Sign in again.');
    return actor;
  });
}
