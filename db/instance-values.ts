import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { instanceValues } from './schema/auth';

type Name = 'signing_secret' | 'url' | 'visitors_use_models' | 'webhook_cursor' | `langfuse:${string}`;

export async function readInstanceValue(db: Database, name: Name): Promise<string | undefined> {
  const [row] = await db.orm.select().from(instanceValues).where(eq(instanceValues.name, name));
  return row?.value;
}

export async function writeInstanceValue(db: Database, name: Name, value: string): Promise<void> {
  await db.orm
    .insert(instanceValues)
    .values({ name, value })
    .onConflictDoUpdate({ target: instanceValues.name, set: { value } });
}
