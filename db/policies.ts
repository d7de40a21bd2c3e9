import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { policies } from './schema/gate';

type PolicyRow = typeof policies.$inferSelect;

export async function findPolicy(db: Database, environment: PolicyRow['environment']): Promise<unknown> {
  const [row] = await db.orm.select().from(policies).where(eq(policies.environment, environment));
  return row?.policy;
}

export async function savePolicy(db: Database, row: PolicyRow): Promise<void> {
  await db.orm.insert(policies).values(row).onConflictDoUpdate({ target: policies.environment, set: row });
}
