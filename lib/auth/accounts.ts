import type { Database } from '@/db/database';
import type { Logger } from '@/lib/telemetry/logger';
import type { Caller } from './caller';
import { createTokenCheck } from './check-token';
import type { AccountContext, AccountSettings } from './context';
import { GuessLimit } from './guess-limit';
import type { Identity } from './identity';
import { RateLimit } from './rate-limit';

export interface Accounts extends AccountContext {
  checkToken(header: string): Promise<Caller>;
  /** better-auth is loaded on first use, so that commands and token checks do without it. */
  identity(): Promise<Identity>;
  guesses: GuessLimit;
  visits: RateLimit;
}

export function createAccounts(db: Database, settings: AccountSettings, logger: Logger): Accounts {
  const context = { db, settings, logger };
  let identity: Promise<Identity> | undefined;
  return {
    ...context,
    checkToken: createTokenCheck(context),
    identity() {
      identity ??= import('./identity')
        .then(({ createIdentity }) => createIdentity(context))
        .catch((error: unknown) => {
          identity = undefined;
          throw error;
        });
      return identity;
    },
    guesses: new GuessLimit(db),
    visits: new RateLimit(db, {
      name: 'visits',
      uses: 60,
      minutes: 1,
      cause: 'This address has sent too many requests without signing in.',
    }),
  };
}
