import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import type { Database } from './database';

/** better-auth's way to its tables. Its writes join a `db.transaction` that is open around them. */
export function identityAdapter(db: Database) {
  const { credentials, sessions, users, verifications } = db.tables;
  return drizzleAdapter(db.orm, {
    provider: db.dialect,
    schema: { user: users, session: sessions, account: credentials, verification: verifications },
  });
}
