import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import type { NewRow } from './tables';

export async function listBuiltInVersions(db: Database, prompt: PromptKey): Promise<string[]> {
  const { builtIns } = db.tables;
  const rows = await db.orm.select().from(builtIns).where(ofPrompt(builtIns, prompt));
  return rows.map((row) => row.version);
}

export async function insertBuiltInVersion(
  db: Database,
  { agent, variant, version }: NewRow<'builtIns'>,
): Promise<void> {
  const { builtIns } = db.tables;
  await db.orm.insert(builtIns).values({ agent, variant, version });
}
