import { and, eq } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import { releases, rollbacks, versions } from './schema/library';

export type ReleaseRow = Awaited<ReturnType<typeof listReleases>>[number];

/** A prompt's releases, oldest first. */
export async function listReleases(db: Database, prompt: { agent: string; variant: string }) {
  return db.orm
    .select({
      id: releases.id,
      environment: releases.environment,
      kind: releases.kind,
      created: releases.created,
      version_id: versions.id,
      version: versions.version,
      deprecated: versions.deprecated,
      rolled_back: rollbacks.created,
    })
    .from(releases)
    .innerJoin(versions, eq(versions.id, releases.version_id))
    .leftJoin(rollbacks, eq(rollbacks.release_id, releases.id))
    .where(and(eq(versions.agent, prompt.agent), eq(versions.variant, prompt.variant)))
    .orderBy(releases.id);
}

export async function insertRelease(db: Database, row: typeof releases.$inferInsert): Promise<number> {
  return onlyRow(await db.orm.insert(releases).values(row).returning({ id: releases.id })).id;
}
