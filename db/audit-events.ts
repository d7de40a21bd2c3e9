import { desc } from 'drizzle-orm';
import type { Database } from './database';
import { auditEvents } from './schema/audit';

export type AuditEventRow = typeof auditEvents.$inferSelect;

export async function lastAuditEvent(db: Database): Promise<AuditEventRow | undefined> {
  const [row] = await db.orm.select().from(auditEvents).orderBy(desc(auditEvents.sequence)).limit(1);
  return row;
}

export async function insertAuditEvent(db: Database, row: AuditEventRow): Promise<void> {
  await db.orm.insert(auditEvents).values(row);
}
