import { and, desc, eq, gte, inArray, or, type SQL } from 'drizzle-orm';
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
    .where(where);
}

/** The releases of one prompt or of several, oldest first. */
export async function listReleases(db: Database, ...prompts: PromptKey[]) {
  const { releases, versions } = db.tables;
  if (prompts.length === 0) return [];
  return selectReleases(db, or(...prompts.map((prompt) => ofPrompt(versions, prompt)))).orderBy(releases.id);
}

/** The last releases to be made, or else to be rolled back, since a time. Newest first. */
export async function listLastReleases(
  db: Database,
  by: 'made' | 'rolled_back',
  only: { since: string; environment?: Row<'releases'>['environment']; prompt?: PromptKey },
  limit: number,
) {
  const { releases, rollbacks, versions } = db.tables;
  const time = by === 'made' ? releases.created : rollbacks.created;
  const where = and(
    gte(time, only.since),
    // Lets SQLite start from the few rollbacks rather than from every release.
    by === 'made'
      ? undefined
      : inArray(releases.id, db.orm.select({ id: rollbacks.release_id }).from(rollbacks)),
    only.environment && eq(releases.environment, only.environment),
    only.prompt && ofPrompt(versions, only.prompt),
  );
  return selectReleases(db, where).orderBy(desc(time), desc(releases.id)).limit(limit);
}

/** A version comes into being with its first release. */
export async function listReleasedPrompts(db: Database): Promise<PromptKey[]> {
  const { agent, variant } = db.tables.versions;
  return db.orm.selectDistinct({ agent, variant }).from(db.tables.versions);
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
