import { desc, eq, getTableColumns, lte } from 'drizzle-orm';
import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import type { Row } from './tables';

export type CaptureWindowRow = Row<'captureWindows'>;
export type CaptureRow = Row<'captures'>;

/** The prompt's window, unless it has expired. */
export async function findOpenWindow(db: Database, prompt: PromptKey): Promise<CaptureWindowRow | undefined> {
  const { captureWindows } = db.tables;
  const [row] = await db.orm.select().from(captureWindows).where(ofPrompt(captureWindows, prompt));
  return row && row.expires > new Date().toISOString() ? row : undefined;
}

export async function listExpiredWindows(db: Database): Promise<CaptureWindowRow[]> {
  const { captureWindows } = db.tables;
  return db.orm.select().from(captureWindows).where(lte(captureWindows.expires, new Date().toISOString()));
}

export async function saveWindow(db: Database, row: CaptureWindowRow): Promise<void> {
  const { captureWindows } = db.tables;
  await db.orm
    .insert(captureWindows)
    .values(row)
    .onConflictDoUpdate({ target: [captureWindows.agent, captureWindows.variant], set: row });
}

/** Deletes the window with its captures, and says how many those were. */
export async function deleteWindow(db: Database, prompt: PromptKey): Promise<number> {
  const { captureWindows, captures } = db.tables;
  await db.orm.delete(captureWindows).where(ofPrompt(captureWindows, prompt));
  const rows = await db.orm.delete(captures).where(ofPrompt(captures, prompt)).returning({ id: captures.id });
  return rows.length;
}

/** Newest first, without their content. */
export async function listCaptures(db: Database, prompt: PromptKey): Promise<Omit<CaptureRow, 'content'>[]> {
  const { captures } = db.tables;
  const { content: _content, ...facts } = getTableColumns(captures);
  return db.orm.select(facts).from(captures).where(ofPrompt(captures, prompt)).orderBy(desc(captures.id));
}

export async function findCapture(db: Database, id: number): Promise<CaptureRow | undefined> {
  const { captures } = db.tables;
  const [row] = await db.orm.select().from(captures).where(eq(captures.id, id));
  return row;
}

export async function insertCapture(db: Database, row: Omit<CaptureRow, 'id'>): Promise<void> {
  const { captures } = db.tables;
  await db.orm.insert(captures).values(row);
}

export async function markInSuite(db: Database, id: number): Promise<void> {
  const { captures } = db.tables;
  await db.orm.update(captures).set({ in_suite: true }).where(eq(captures.id, id));
}

export async function deleteCapture(db: Database, id: number): Promise<void> {
  const { captures } = db.tables;
  await db.orm.delete(captures).where(eq(captures.id, id));
}
