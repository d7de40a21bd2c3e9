import { and, eq } from 'drizzle-orm';
import type { Database } from './database';
import { revisingLibrary } from './library-revision';
import { ofPrompt, type PromptKey } from './prompt-key';
import { onlyRow } from './rows';
import type { NewRow, Row } from './tables';

export type VersionRow = Row<'versions'>;

export async function getVersion(db: Database, id: number): Promise<VersionRow> {
  const { versions } = db.tables;
  return onlyRow(await db.orm.select().from(versions).where(eq(versions.id, id)));
}

export async function findVersion(
  db: Database,
  prompt: PromptKey,
  version: string,
): Promise<VersionRow | undefined> {
  const { versions } = db.tables;
  const [row] = await db.orm
    .select()
    .from(versions)
    .where(and(ofPrompt(versions, prompt), eq(versions.version, version)));
  return row;
}

/** A prompt's versions without their text. */
export async function listVersions(db: Database, prompt: PromptKey) {
  const { versions } = db.tables;
  const { id, version, owner, model_target, schema_ref, changelog, created, last_tested, deprecated } =
    versions;
  return db.orm
    .select({ id, version, owner, model_target, schema_ref, changelog, created, last_tested, deprecated })
    .from(versions)
    .where(ofPrompt(versions, prompt))
    .orderBy(version);
}

export async function hasVersions(db: Database): Promise<boolean> {
  const { versions } = db.tables;
  const rows = await db.orm.select({ id: versions.id }).from(versions).limit(1);
  return rows.length > 0;
}

export async function insertVersion(db: Database, row: NewRow<'versions'>): Promise<VersionRow> {
  const { versions } = db.tables;
  return onlyRow(await db.orm.insert(versions).values(row).returning());
}

/** The only two things about a version that ever change. */
export async function markVersion(
  db: Database,
  id: number,
  marks: Partial<Pick<VersionRow, 'last_tested' | 'deprecated'>>,
): Promise<void> {
  const { versions } = db.tables;
  await revisingLibrary(db, id, () => db.orm.update(versions).set(marks).where(eq(versions.id, id)));
}
