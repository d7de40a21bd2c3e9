import { and, desc, eq, isNotNull, isNull } from 'drizzle-orm';
import type { Database } from './database';
import { onlyRow } from './rows';
import type { NewRow, Row } from './tables';

export type AlertRow = Row<'alerts'>;

export async function findAlert(db: Database, id: number): Promise<AlertRow | undefined> {
  const { alerts } = db.tables;
  const [row] = await db.orm.select().from(alerts).where(eq(alerts.id, id));
  return row;
}

/** Newest first. */
export async function listAlerts(
  db: Database,
  { status, subject }: { status?: 'open' | 'closed'; subject?: string },
  page?: { limit: number; offset: number },
): Promise<AlertRow[]> {
  const { alerts } = db.tables;
  const query = db.orm
    .select()
    .from(alerts)
    .where(
      and(
        status && (status === 'open' ? isNull : isNotNull)(alerts.closed),
        subject ? eq(alerts.subject, subject) : undefined,
      ),
    )
    .orderBy(desc(alerts.id));
  return page ? query.limit(page.limit).offset(page.offset) : query;
}

export async function insertAlert(db: Database, row: NewRow<'alerts'>): Promise<AlertRow> {
  const { alerts } = db.tables;
  return onlyRow(await db.orm.insert(alerts).values(row).returning());
}

export async function updateAlert(
  db: Database,
  id: number,
  fields: Pick<AlertRow, 'closed' | 'resolution'>,
): Promise<void> {
  const { alerts } = db.tables;
  await db.orm.update(alerts).set(fields).where(eq(alerts.id, id));
}
