import { and, eq, getTableColumns } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import { credentials, users } from './schema/auth';

const { id, email, name, role, disabled } = getTableColumns(users);
const columns = { id, email, name, role, disabled };

export type UserRow = Pick<typeof users.$inferSelect, keyof typeof columns>;

export async function insertUser(db: Database, user: Omit<UserRow, 'disabled'>): Promise<UserRow> {
  const row = { ...user, createdAt: new Date(), updatedAt: new Date() };
  return onlyRow(await db.orm.insert(users).values(row).returning(columns));
}

export async function updateUser(
  db: Database,
  userId: string,
  fields: Partial<Pick<UserRow, 'name' | 'role' | 'disabled'>>,
): Promise<UserRow> {
  const values = { ...fields, updatedAt: new Date() };
  return onlyRow(await db.orm.update(users).set(values).where(eq(id, userId)).returning(columns));
}

export async function findUser(db: Database, userId: string): Promise<UserRow | undefined> {
  const [row] = await db.orm.select(columns).from(users).where(eq(id, userId));
  return row;
}

export async function findUserByEmail(db: Database, address: string): Promise<UserRow | undefined> {
  const [row] = await db.orm.select(columns).from(users).where(eq(email, address));
  return row;
}

/** Each user with the providers of their credentials, by e-mail address. */
export async function listUsers(
  db: Database,
  only: { id?: string; role?: UserRow['role'] } = {},
): Promise<(UserRow & { providers: string[] })[]> {
  const rows = await db.orm
    .select({ user: columns, provider: credentials.providerId })
    .from(users)
    .leftJoin(credentials, eq(credentials.userId, id))
    .where(and(only.id ? eq(id, only.id) : undefined, only.role && eq(role, only.role)))
    .orderBy(email, credentials.providerId);

  const found = new Map<string, UserRow & { providers: string[] }>();
  for (const { user, provider } of rows) {
    const entry = found.get(user.id) ?? { ...user, providers: [] };
    if (provider) entry.providers.push(provider);
    found.set(user.id, entry);
  }
  return [...found.values()];
}
