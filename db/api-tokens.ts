import { and, desc, eq, isNull, sql } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import type { NewRow, Row } from './tables';

export type TokenRow = Row<'apiTokens'>;

export async function insertToken(db: Database, row: NewRow<'apiTokens'>): Promise<TokenRow> {
  const { apiTokens } = db.tables;
  return onlyRow(await db.orm.insert(apiTokens).values(row).returning());
}

export async function markTokenUsed(db: Database, id: number, last_used: string): Promise<void> {
  const { apiTokens } = db.tables;
  await db.orm.update(apiTokens).set({ last_used }).where(eq(apiTokens.id, id));
}

export function revokeTokens(db: Database, only: { id: number } | { userId: string }): Promise<void> {
  const { apiTokens } = db.tables;
  const chosen = 'id' in only ? eq(apiTokens.id, only.id) : eq(apiTokens.user_id, only.userId);
  return db.transaction(async () => {
    await db.orm
      .update(apiTokens)
      .set({ revoked: new Date().toISOString() })
      .where(and(chosen, isNull(apiTokens.revoked)));
    await db.announce('access');
  });
}

/** Tokens that are not revoked, newest first, without their hashes. */
export async function listTokens(db: Database, only: { id?: number; userId?: string }) {
  const { apiTokens, users } = db.tables;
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
  const { apiTokens, users } = db.tables;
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
  return async (hash: string) => (await query.execute({ hash }))[0];
}
