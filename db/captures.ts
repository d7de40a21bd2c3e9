import { desc, eq, getTableColumns, lte } from 'drizzle-orm';
import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import { captures, captureWindows } from './schema/capture';

export type CaptureWindowRow = typeof captureWindows.$inferSelect;
export type CaptureRow = typeof captures.$inferSelect;

/** The prompt's window, unless it has expired. */
export async function findOpenWindow(db: Database, prompt: PromptKey): Promise<CaptureWindowRow | undefined> {
  const [row] = await db.orm.select().from(captureWindows).where(ofPrompt(captureWindows, prompt));
  return row && row.expires > new Date().toISOString() ? row : undefined;
}

export async function listExpiredWindows(db: Database): Promise<CaptureWindowRow[]> {
  return db.orm.select().from(captureWindows).where(lte(captureWindows.expires, new Date().toISOString()));
}

export async function saveWindow(db: Database, row: CaptureWindowRow): Promise<void> {
  await db.orm
    .insert(captureWindows)
    .values(row)
    .onConflictDoUpdate({ target: [captureWindows.agent, captureWindows.variant], set: row });
}

/** Deletes the window with its captures, and says how many those were. */
export async function deleteWindow(db: Database, prompt: PromptKey): Promise<number> {
  await db.orm.delete(captureWindows).where(ofPrompt(captureWindows, prompt));
  const rows = await db.orm.delete(captures).where(ofPrompt(captures, prompt)).returning({ id: captures.id });
  return rows.length;
}

/** Newest first, without their content. */
export async function listCaptures(db: Database, prompt: PromptKey): Promise<Omit<CaptureRow, 'content'>[]> {
  const { content: _content, ...facts } = getTableColumns(captures);
  return db.orm.select(facts).from(captures).where(ofPrompt(captures, prompt)).orderBy(desc(captures.id));
}

export async function findCapture(db: Database, id: number): Promise<CaptureRow | undefined> {
  const [row] = await db.orm.select().from(captures).where(eq(captures.id, id));
  return row;
}

export async function insertCapture(db: Database, row: Omit<CaptureRow, 'id'>): Promise<void> {
  await db.orm.insert(captures).values(row);
}

export async function markInSuite(db: Database, id: number): Promise<void> {
  await db.orm.update(captures).set({ in_suite: true }).where(eq(captures.id, id));
}

export async function deleteCapture(db: Database, id: number): Promise<void> {
  await db.orm.delete(captures).where(eq(captures.id, id));
}
