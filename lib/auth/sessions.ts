import { findUserByEmail } from '@/db/users';
import { AppError } from '@/lib/errors/app-error';
import type { Accounts } from './accounts';
import type { Actor } from './actor';
import { type Caller, toActor } from './caller';

export interface NewSession {
  user: Actor;
  /** Set-Cookie values. */
  cookies: string[];
}

interface Credentials {
  email: string;
  password: string;
}

const wrongPassword = () =>
  new AppError(
    'unauthorized',
    'The e-mail address or the password is wrong. If you forgot the password, ask an admin for a new link.',
  );

function explain(error: unknown): never {
  const status = error instanceof Error && 'statusCode' in error ? error.statusCode : undefined;
  if (status === 401) throw wrongPassword();
  if (status !== 403) throw error;
  throw new AppError('forbidden', 'This account is disabled. Ask an admin to enable it.');
}

/** The owner of a request's session cookie. It is read afresh each time, so a new role holds at once. */
export async function checkSession(accounts: Accounts, headers: Headers): Promise<Caller | null> {
  if (!headers.has('cookie')) return null;
  const { api } = await accounts.identity();
  const session = await api.getSession({ headers }).catch(async (error: unknown) => {
    // better-auth hides why it failed, and an outage should be reported as one.
    await accounts.db.ping();
    throw error;
  });
  const user = session?.user;
  return user && !user.disabled ? { actor: toActor(user) } : null;
}

/** For a password that has just been set. Any other goes through `signIn`, which limits guesses. */
export async function startSession(
  accounts: Accounts,
  { email, password }: Credentials,
): Promise<NewSession> {
  const { api, store } = await accounts.identity();
  const user = await findUserByEmail(accounts.db, email);
  const storedHash = async () => user && (await store.findCredentialAccount(user.id))?.password;

  const checkedHash = await storedHash();
  const { response, headers } = await api
    .signInEmail({ body: { email, password }, returnHeaders: true })
    .catch(explain);
  // A password that was replaced during the slow check must not leave a session behind.
  if (checkedHash !== (await storedHash())) {
    await store.deleteSession(response.token);
    throw wrongPassword();
  }
  return { user: toActor(response.user), cookies: headers.getSetCookie() };
}

export async function signIn(accounts: Accounts, given: Credentials, address: string): Promise<NewSession> {
  const wasRight = await accounts.guesses.take(address, given.email);
  const session = await startSession(accounts, given);
  await wasRight();
  return session;
}

/** Ends the request's session, and gives the Set-Cookie values that clear it from the browser. */
export async function signOut(accounts: Accounts, headers: Headers): Promise<string[]> {
  const { api } = await accounts.identity();
  return (await api.signOut({ headers, returnHeaders: true })).headers.getSetCookie();
}
