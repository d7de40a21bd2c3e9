import { and, desc, eq, gte, lt, ne, sum } from 'drizzle-orm';
import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import type { Row } from './tables';

export type RollupRow = Row<'rollups'>;

const KEY = ['span', 'traffic', 'agent', 'variant', 'start', 'version', 'environment'] as const;

export type RollupKey = Pick<RollupRow, (typeof KEY)[number]>;

export interface RollupWindow extends Pick<RollupRow, 'span' | 'traffic'> {
  from: string;
  environment?: string;
}

export async function findRollup(db: Database, key: RollupKey): Promise<RollupRow | undefined> {
  const { rollups } = db.tables;
  const [row] = await db.orm
    .select()
    .from(rollups)
    .where(and(...KEY.map((column) => eq(rollups[column], key[column]))));
  return row;
}

export async function saveRollup(db: Database, row: RollupRow): Promise<void> {
  const { rollups } = db.tables;
  const { requests, judged, failed, cost_usd, tally } = row;
  await db.orm
    .insert(rollups)
    .values(row)
    .onConflictDoUpdate({
      target: KEY.map((column) => rollups[column]),
      set: { requests, judged, failed, cost_usd, tally },
    });
}

function within(db: Database, { span, traffic, from, environment }: RollupWindow) {
  const { rollups } = db.tables;
  return and(
    eq(rollups.span, span),
    eq(rollups.traffic, traffic),
    gte(rollups.start, from),
    environment ? eq(rollups.environment, environment) : undefined,
  );
}

export async function listRollups(db: Database, window: RollupWindow, prompt: PromptKey) {
  const { rollups } = db.tables;
  const { start, version, tally } = rollups;
  return db.orm
    .select({ start, version, tally })
    .from(rollups)
    .where(and(within(db, window), ofPrompt(rollups, prompt)))
    .orderBy(start, version, rollups.environment);
}

/** The busiest prompts, with their totals. */
export async function rankPrompts(db: Database, window: RollupWindow, limit: number) {
  const { rollups } = db.tables;
  const { agent, variant } = rollups;
  const total = (column: 'requests' | 'judged' | 'failed' | 'cost_usd') =>
    sum(rollups[column]).mapWith(Number);
  return db.orm
    .select({
      agent,
      variant,
      requests: total('requests'),
      judged: total('judged'),
      failed: total('failed'),
      cost_usd: total('cost_usd'),
    })
    .from(rollups)
    .where(and(within(db, window), ne(agent, '')))
    .groupBy(agent, variant)
    .orderBy(desc(total('requests')), agent, variant)
    .limit(limit);
}

export async function deleteRollupsBefore(
  db: Database,
  span: RollupRow['span'],
  time: string,
): Promise<void> {
  const { rollups } = db.tables;
  await db.orm.delete(rollups).where(and(eq(rollups.span, span), lt(rollups.start, time)));
}
