import { and, desc, eq, isNull, sql } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import { apiTokens, users } from './schema/auth';

export type TokenRow = typeof apiTokens.$inferSelect;

export async function insertToken(db: Database, row: typeof apiTokens.$inferInsert): Promise<TokenRow> {
  return onlyRow(await db.orm.insert(apiTokens).values(row).returning());
}

export async function updateToken(
  db: Database,
  id: number,
  fields: Partial<Pick<TokenRow, 'last_used' | 'revoked'>>,
): Promise<void> {
  await db.orm.update(apiTokens).set(fields).where(eq(apiTokens.id, id));
}

export async function revokeTokensOf(db: Database, userId: string, revoked: string): Promise<void> {
  await db.orm
    .update(apiTokens)
    .set({ revoked })
    .where(and(eq(apiTokens.user_id, userId), isNull(apiTokens.revoked)));
}

/** Tokens that are not revoked, newest first, without their hashes. */
export async function listTokens(db: Database, only: { id?: number; userId?: string }) {
  const { id, name, hint, environment, created, expires, last_used, user_id, revoked } = apiTokens;
  return db.orm
    .select({ id, name, hint, owner: users.email, environment, created, expires, last_used })
    .from(apiTokens)
    .innerJoin(users, eq(users.id, user_id))
    .where(
      and(
        isNull(revoked),
        only.id === undefined ? undefined : eq(id, only.id),
        only.userId === undefined ? undefined : eq(user_id, only.userId),
      ),
    )
    .orderBy(desc(id));
}

/** Finds an unrevoked token of an enabled user. It runs on every request, so its SQL is built once. */
export function prepareTokenLookup(db: Database) {
  const query = db.orm
    .select({
      id: apiTokens.id,
      environment: apiTokens.environment,
      expires: apiTokens.expires,
      last_used: apiTokens.last_used,
      owner: { id: users.id, email: users.email, name: users.name, role: users.role },
    })
    .from(apiTokens)
    .innerJoin(users, eq(users.id, apiTokens.user_id))
    .where(
      and(eq(apiTokens.hash, sql.placeholder('hash')), isNull(apiTokens.revoked), eq(users.disabled, false)),
    )
    .prepare();
  return async (hash: string) => (await query.all({ hash }))[0];
}
