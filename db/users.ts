import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import { users } from './schema/auth';

export const userColumns = {
  id: users.id,
  email: users.email,
  name: users.name,
  role: users.role,
  disabled: users.disabled,
};

export type UserRow = Pick<typeof users.$inferSelect, keyof typeof userColumns>;

export async function insertUser(db: Database, user: Omit<UserRow, 'disabled'>): Promise<UserRow> {
  const row = { ...user, createdAt: new Date(), updatedAt: new Date() };
  return onlyRow(await db.orm.insert(users).values(row).returning(userColumns));
}

export async function findUserByEmail(db: Database, email: string): Promise<UserRow | undefined> {
  const [row] = await db.orm.select(userColumns).from(users).where(eq(users.email, email));
  return row;
}
