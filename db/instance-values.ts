import { eq } from 'drizzle-orm';
import type { Database } from './database';

type Name =
  | 'signing_secret'
  | 'url'
  | 'visitors_use_models'
  | 'webhook_cursor'
  | `langfuse:${string}`
  | `failure_streak:${string}`;

export async function readInstanceValue(db: Database, name: Name): Promise<string | undefined> {
  const { instanceValues } = db.tables;
  const [row] = await db.orm.select().from(instanceValues).where(eq(instanceValues.name, name));
  return row?.value;
}

export async function writeInstanceValue(db: Database, name: Name, value: string): Promise<void> {
  const { instanceValues } = db.tables;
  await db.orm
    .insert(instanceValues)
    .values({ name, value })
    .onConflictDoUpdate({ target: instanceValues.name, set: { value } });
}
