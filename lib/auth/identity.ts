import type { BetterAuthOptions, BetterAuthPlugin } from 'better-auth';
import { APIError } from 'better-auth/api';
import { betterAuth } from 'better-auth/minimal';
import { identityAdapter } from '@/db/identity';
import { deleteLinks } from '@/db/links';
import { deleteExpiredSessions } from '@/db/sessions';
import { findUser } from '@/db/users';
import { recordEvent } from '@/lib/audit/record-event';
import { ROLES } from './actor';
import type { AccountContext } from './context';
import { PASSWORD_LENGTH } from './password-length';
import { signingSecret } from './secrets';

const SESSION_SECONDS = 14 * 24 * 60 * 60;

export type Identity = Awaited<ReturnType<typeof createIdentity>>;

function databaseHooks({ db }: AccountContext): BetterAuthOptions['databaseHooks'] {
  async function audit(userId: string, action: `user.${string}`, summary: string) {
    const user = await findUser(db, userId);
    if (user) await recordEvent(db, user, { action, subject: user.email, summary });
  }
  async function refuseIfDisabled(userId: string) {
    if ((await findUser(db, userId))?.disabled === false) return;
    throw new APIError('FORBIDDEN', { code: 'account_disabled', message: 'The account is disabled' });
  }
  return {
    session: {
      create: {
        before: ({ userId }) => refuseIfDisabled(userId),
        after: ({ userId }) =>
          db.transaction(async () => {
            await deleteExpiredSessions(db);
            await audit(userId, 'user.signed_in', 'signed in');
          }),
      },
    },
    account: {
      create: {
        async before({ userId }) {
          await refuseIfDisabled(userId);
          // Promptgate never calls the OIDC provider on a user's behalf, so it keeps none of its tokens.
          return { data: { accessToken: null, refreshToken: null, idToken: null } };
        },
        async after({ userId, providerId }) {
          if (providerId === 'credential') return;
          await db.transaction(async () => {
            await deleteLinks(db, userId);
            await audit(userId, 'user.linked', 'linked their account to single sign-on');
          });
        },
      },
    },
  };
}

/** better-auth, for passwords, sessions and OIDC. Its own HTTP routes are never mounted: ours call it. */
export async function createIdentity(context: AccountContext, plugins: BetterAuthPlugin[] = []) {
  const { db, settings, logger } = context;
  // These would override the options below, and one of them turns telemetry on.
  for (const name of Object.keys(process.env)) if (name.startsWith('BETTER_AUTH_')) delete process.env[name];

  const identity = betterAuth({
    // It decides only whether cookies are Secure: every URL that we hand out is built elsewhere.
    baseURL: settings.publicUrl ?? 'http://localhost',
    secret: await signingSecret(db),
    database: identityAdapter(db),
    databaseHooks: databaseHooks(context),
    plugins,
    telemetry: { enabled: false },
    // Its messages can quote queries and tokens, so only the fact of a failure is kept.
    logger: {
      level: 'error',
      log: (_level, _message, ...causes) =>
        logger.warn({ error: causes.find((cause) => cause instanceof Error) }, 'a sign-in step failed'),
    },
    emailAndPassword: { enabled: true, disableSignUp: true, maxPasswordLength: PASSWORD_LENGTH.max },
    user: {
      additionalFields: {
        role: { type: [...ROLES], input: false },
        disabled: { type: 'boolean', input: false },
      },
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    account: { updateAccountOnSignIn: false },
    onAPIError: { errorURL: '/sign-in' },
    advanced: {
      cookiePrefix: 'promptgate',
      ipAddress: { disableIpTracking: true },
      database: { generateId: () => crypto.randomUUID() },
    },
  });
  const { password, internalAdapter } = await identity.$context;
  return { api: identity.api, password, store: internalAdapter };
}
