import { eq } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import { versions } from './schema/library';

export type VersionRow = typeof versions.$inferSelect;

export async function getVersion(db: Database, id: number): Promise<VersionRow> {
  return onlyRow(await db.orm.select().from(versions).where(eq(versions.id, id)));
}

export async function hasVersions(db: Database): Promise<boolean> {
  const rows = await db.orm.select({ id: versions.id }).from(versions).limit(1);
  return rows.length > 0;
}

export async function insertVersion(db: Database, row: typeof versions.$inferInsert): Promise<VersionRow> {
  return onlyRow(await db.orm.insert(versions).values(row).returning());
}
