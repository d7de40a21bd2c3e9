import { and, eq, gte, or, type SQL } from 'drizzle-orm';
import type { Database } from './database';
import { revisingLibrary } from './library-revision';
import { ofPrompt, type PromptKey } from './prompt-key';
import { onlyRow } from './rows';
import type { NewRow, Row } from './tables';

export type ReleaseRow = Awaited<ReturnType<typeof listReleases>>[number];

function selectReleases(db: Database, where: SQL | undefined) {
  const { releases, rollbacks, versions } = db.tables;
  return db.orm
    .select({
      id: releases.id,
      environment: releases.environment,
      kind: releases.kind,
      created: releases.created,
      version_id: versions.id,
      agent: versions.agent,
      variant: versions.variant,
      version: versions.version,
      last_tested: versions.last_tested,
      deprecated: versions.deprecated,
      rolled_back: rollbacks.created,
      rollback_reason: rollbacks.reason,
      rolled_back_by: rollbacks.rolled_back_by,
    })
    .from(releases)
    .innerJoin(versions, eq(versions.id, releases.version_id))
    .leftJoin(rollbacks, eq(rollbacks.release_id, releases.id))
    .where(where)
    .orderBy(releases.id);
}

/** The releases of one prompt or of several, oldest first. */
export async function listReleases(db: Database, ...prompts: PromptKey[]) {
  const { versions } = db.tables;
  if (prompts.length === 0) return [];
  return selectReleases(db, or(...prompts.map((prompt) => ofPrompt(versions, prompt))));
}

/** The releases that were made or rolled back since a time, of one prompt or of all. */
export async function listReleasesSince(db: Database, time: string, prompt?: PromptKey) {
  const { releases, rollbacks, versions } = db.tables;
  const isRecent = or(gte(releases.created, time), gte(rollbacks.created, time));
  return selectReleases(db, and(isRecent, prompt && ofPrompt(versions, prompt)));
}

export async function insertRelease(db: Database, row: NewRow<'releases'>): Promise<number> {
  const { releases } = db.tables;
  const rows = await revisingLibrary(db, row.version_id, () =>
    db.orm.insert(releases).values(row).returning({ id: releases.id }),
  );
  return onlyRow(rows).id;
}

export async function insertRollback(db: Database, row: Row<'rollbacks'>): Promise<void> {
  const { releases, rollbacks } = db.tables;
  const release = onlyRow(await db.orm.select().from(releases).where(eq(releases.id, row.release_id)));
  await revisingLibrary(db, release.version_id, () => db.orm.insert(rollbacks).values(row));
}
