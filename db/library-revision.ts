import { sql } from 'drizzle-orm';
import type { Database } from './database';
import { libraryRevision } from './schema/library';

/** A reader of the revision, prepared once because every resolution calls it. */
export function libraryRevisionReader(db: Database): () => Promise<number> {
  const query = db.orm.select({ revision: libraryRevision.revision }).from(libraryRevision).prepare();
  return async () => (await query.get())?.revision ?? 0;
}

/** Makes a write that can change what resolves, and tells every process's cache so in the same commit. */
export function revisingLibrary<Result>(db: Database, write: () => Promise<Result>): Promise<Result> {
  return db.transaction(async () => {
    await db.orm
      .insert(libraryRevision)
      .values({ id: 1, revision: 1 })
      .onConflictDoUpdate({
        target: libraryRevision.id,
        set: { revision: sql`${libraryRevision.revision} + 1` },
      });
    return write();
  });
}
