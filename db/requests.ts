import { desc, eq, inArray, lt } from 'drizzle-orm';
import type { Database } from './database';
import { batchesOf } from './rows';
import type { NewRow } from './tables';

export async function insertRequests(db: Database, rows: NewRow<'requests'>[]): Promise<void> {
  const { requests } = db.tables;
  for (const batch of batchesOf(rows)) await db.orm.insert(requests).values(batch);
}

export async function findRequest(db: Database, requestId: string): Promise<unknown> {
  const { requests } = db.tables;
  const [row] = await db.orm
    .select()
    .from(requests)
    .where(eq(requests.request_id, requestId))
    .orderBy(desc(requests.id))
    .limit(1);
  return row?.record;
}

/** Deletes up to `limit` requests, and says how many. */
export async function deleteRequestsBefore(db: Database, time: string, limit: number): Promise<number> {
  const { requests } = db.tables;
  const oldest = db.orm.select({ id: requests.id }).from(requests).where(lt(requests.at, time)).limit(limit);
  const rows = await db.orm
    .delete(requests)
    .where(inArray(requests.id, oldest))
    .returning({ id: requests.id });
  return rows.length;
}
