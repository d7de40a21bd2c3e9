import { eq } from 'drizzle-orm';
import type { Database } from './database';
import type { Row } from './tables';

type PolicyRow = Row<'policies'>;

export async function findPolicy(db: Database, environment: PolicyRow['environment']): Promise<unknown> {
  const { policies } = db.tables;
  const [row] = await db.orm.select().from(policies).where(eq(policies.environment, environment));
  return row?.policy;
}

export async function savePolicy(db: Database, row: PolicyRow): Promise<void> {
  const { policies } = db.tables;
  await db.orm.insert(policies).values(row).onConflictDoUpdate({ target: policies.environment, set: row });
}
