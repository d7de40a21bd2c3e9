import { and, eq } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import type { Row } from './tables';

function columns(db: Database) {
  const { id, email, name, role, disabled } = db.tables.users;
  return { id, email, name, role, disabled };
}

export type UserRow = Pick<Row<'users'>, keyof ReturnType<typeof columns>>;

export async function insertUser(db: Database, user: Omit<UserRow, 'disabled'>): Promise<UserRow> {
  const { users } = db.tables;
  const row = { ...user, createdAt: new Date(), updatedAt: new Date() };
  return onlyRow(await db.orm.insert(users).values(row).returning(columns(db)));
}

export function updateUser(
  db: Database,
  userId: string,
  fields: Partial<Pick<UserRow, 'name' | 'role' | 'disabled'>>,
): Promise<UserRow> {
  const { users } = db.tables;
  const values = { ...fields, updatedAt: new Date() };
  return db.transaction(async () => {
    await db.announce('access');
    return onlyRow(await db.orm.update(users).set(values).where(eq(users.id, userId)).returning(columns(db)));
  });
}

export async function findUser(db: Database, userId: string): Promise<UserRow | undefined> {
  const { users } = db.tables;
  const [row] = await db.orm.select(columns(db)).from(users).where(eq(users.id, userId));
  return row;
}

export async function findUserByEmail(db: Database, address: string): Promise<UserRow | undefined> {
  const { users } = db.tables;
  const [row] = await db.orm.select(columns(db)).from(users).where(eq(users.email, address));
  return row;
}

/** Each user with the providers of their credentials, by e-mail address. */
export async function listUsers(
  db: Database,
  only: { id?: string; role?: UserRow['role'] } = {},
): Promise<(UserRow & { providers: string[] })[]> {
  const { credentials, users } = db.tables;
  const rows = await db.orm
    .select({ user: columns(db), provider: credentials.providerId })
    .from(users)
    .leftJoin(credentials, eq(credentials.userId, users.id))
    .where(and(only.id ? eq(users.id, only.id) : undefined, only.role && eq(users.role, only.role)))
    .orderBy(users.email, credentials.providerId);

  const found = new Map<string, UserRow & { providers: string[] }>();
  for (const { user, provider } of rows) {
    const entry = found.get(user.id) ?? { ...user, providers: [] };
    if (provider) entry.providers.push(provider);
    found.set(user.id, entry);
  }
  return [...found.values()];
}
