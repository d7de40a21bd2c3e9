import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { schemas } from './schema/library';

export type SchemaRow = typeof schemas.$inferSelect;

export async function findSchema(db: Database, name: string): Promise<SchemaRow | undefined> {
  const [row] = await db.orm.select().from(schemas).where(eq(schemas.name, name));
  return row;
}

export async function insertSchema(db: Database, row: SchemaRow): Promise<void> {
  await db.orm.insert(schemas).values(row);
}
