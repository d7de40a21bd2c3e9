import { and, asc, type Column, desc, eq, gt, gte, lt, lte, or, sql } from 'drizzle-orm';
import type { Database } from './database';
import { auditEvents } from './schema/audit';

export type AuditEventRow = typeof auditEvents.$inferSelect;

export type Reader = Pick<Database, 'orm'>;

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
  const [row] = await db.orm.select().from(auditEvents).orderBy(desc(auditEvents.sequence)).limit(1);
  return row;
}

export async function insertAuditEvent(db: Database, row: AuditEventRow): Promise<void> {
  await db.orm.insert(auditEvents).values(row);
}

const { sequence, at, actor, action, subject, summary } = auditEvents;

const literally = (text: string) => text.replace(/[!%_]/g, '!$&');

const ofTopic = (topic: string) => sql`${action} like ${`${literally(topic)}.%`} escape '!'`;

const saying = (word: string) =>
  sql`lower(${actor} || ' ' || ${summary}) like lower(${`%${literally(word)}%`}) escape '!'`;

const ifGiven = (compare: typeof eq, column: Column, value: string | number | undefined) =>
  value === undefined ? undefined : compare(column, value);

export async function listAuditEvents(
  db: Reader,
  filter: AuditFilter,
  range: AuditRange,
): Promise<AuditEventRow[]> {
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
