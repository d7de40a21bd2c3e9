import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import { builtIns } from './schema/gate';

export async function listBuiltInVersions(db: Database, prompt: PromptKey): Promise<string[]> {
  const rows = await db.orm.select().from(builtIns).where(ofPrompt(builtIns, prompt));
  return rows.map((row) => row.version);
}

export async function insertBuiltInVersion(
  db: Database,
  { agent, variant, version }: typeof builtIns.$inferInsert,
): Promise<void> {
  await db.orm.insert(builtIns).values({ agent, variant, version });
}
