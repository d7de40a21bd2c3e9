import { eq, gt, sql } from 'drizzle-orm';
import type { Database } from './database';
import type { PromptKey } from './prompt-key';
import { onlyRow } from './rows';

/** A reader of the revision, prepared once because every resolution calls it. */
export function libraryRevisionReader(db: Database): () => Promise<number> {
  const { libraryRevision } = db.tables;
  const query = db.orm.select({ revision: libraryRevision.revision }).from(libraryRevision).prepare();
  return async () => (await query.execute())[0]?.revision ?? 0;
}

export async function listPromptsRevisedSince(db: Database, revision: number): Promise<PromptKey[]> {
  const { revisedPrompts } = db.tables;
  return db.orm.select().from(revisedPrompts).where(gt(revisedPrompts.revision, revision));
}

/** Makes a write that can change what a version's prompt resolves to, and tells every cache in the same commit. */
export function revisingLibrary<Result>(
  db: Database,
  versionId: number,
  write: () => Promise<Result>,
): Promise<Result> {
  const { libraryRevision, revisedPrompts, versions } = db.tables;
  return db.transaction(async () => {
    const raised = await db.orm
      .insert(libraryRevision)
      .values({ id: 1, revision: 1 })
      .onConflictDoUpdate({
        target: libraryRevision.id,
        set: { revision: sql`${libraryRevision.revision} + 1` },
      })
      .returning();
    const { revision } = onlyRow(raised);
    const { agent, variant } = versions;
    const prompt = onlyRow(
      await db.orm.select({ agent, variant }).from(versions).where(eq(versions.id, versionId)),
    );
    await db.orm
      .insert(revisedPrompts)
      .values({ ...prompt, revision })
      .onConflictDoUpdate({ target: [revisedPrompts.agent, revisedPrompts.variant], set: { revision } });
    await db.announce('library');
    return write();
  });
}
