import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import type { Database } from './database';
import { credentials, sessions, users, verifications } from './schema/auth';

/** better-auth's way to its tables. Its writes join a `db.transaction` that is open around them. */
export function identityAdapter(db: Database) {
  return drizzleAdapter(db.orm, {
    provider: 'sqlite',
    schema: { user: users, session: sessions, account: credentials, verification: verifications },
  });
}
