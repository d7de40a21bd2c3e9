import { and, asc, type Column, desc, eq, gt, gte, lt, lte, or, sql } from 'drizzle-orm';
import type { Database, Queries } from './database';
import { containing, literally } from './like';
import type { Row } from './tables';

export type AuditEventRow = Row<'auditEvents'>;

export interface AuditFilter {
  actor?: string;
  subject?: string;
  /** An action, or a topic: the part of an action before its dot. */
  action?: string;
  /** Leaves out every event of another topic. */
  topics?: readonly string[];
  /** Each must occur in the sentence. */
  words?: string[];
  since?: string;
  until?: string;
}

export interface AuditRange {
  order: 'oldest' | 'newest';
  limit: number;
  after?: number;
  before?: number;
}

export async function lastAuditEvent(db: Database): Promise<AuditEventRow | undefined> {
  const { auditEvents } = db.tables;
  const [row] = await db.orm.select().from(auditEvents).orderBy(desc(auditEvents.sequence)).limit(1);
  return row;
}

export async function insertAuditEvent(db: Database, row: AuditEventRow): Promise<void> {
  const { auditEvents } = db.tables;
  await db.orm.insert(auditEvents).values(row);
}

/** The databases fold the case of ASCII letters only. */
const folded = (text: string) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

const ifGiven = (compare: typeof eq, column: Column, value: string | number | undefined) =>
  value === undefined ? undefined : compare(column, value);

export async function listAuditEvents(
  db: Queries,
  filter: AuditFilter,
  range: AuditRange,
): Promise<AuditEventRow[]> {
  const { auditEvents } = db.tables;
  const { sequence, at, actor, action, subject, summary } = auditEvents;
  const ofTopic = (topic: string) => sql`${action} like ${`${literally(folded(topic))}.%`} escape '!'`;
  const saying = (word: string) => containing(sql`lower(${actor} || ' ' || ${summary})`, folded(word));
  const where = and(
    ifGiven(gt, sequence, range.after),
    ifGiven(lt, sequence, range.before),
    ifGiven(eq, actor, filter.actor),
    ifGiven(eq, subject, filter.subject),
    ifGiven(gte, at, filter.since),
    ifGiven(lte, at, filter.until),
    filter.action?.includes('.') === false ? ofTopic(filter.action) : ifGiven(eq, action, filter.action),
    filter.topics && or(...filter.topics.map(ofTopic)),
    ...(filter.words ?? []).map(saying),
  );
  const order = range.order === 'oldest' ? asc(sequence) : desc(sequence);
  return db.orm.select().from(auditEvents).where(where).orderBy(order).limit(range.limit);
}
