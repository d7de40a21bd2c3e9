import { and, type Column, count, eq } from 'drizzle-orm';
import type { Database } from './database';
import { containing } from './like';
import { ofPrompt, type PromptKey } from './prompt-key';
import { onlyRow } from './rows';
import type { NewRow } from './tables';

export interface PromptFilter {
  /** Lower-case words that must all occur. */
  words: string[];
  agent?: string;
  owner?: string;
  model?: string;
}

const equalIfGiven = (column: Column, value: string | undefined) => (value ? eq(column, value) : undefined);

export async function searchPrompts(
  db: Database,
  filter: PromptFilter,
  page: { limit: number; offset: number },
) {
  const { promptIndex } = db.tables;
  const { agent, variant, owner, model_target } = promptIndex;
  const where = and(
    equalIfGiven(agent, filter.agent),
    equalIfGiven(owner, filter.owner),
    equalIfGiven(model_target, filter.model),
    ...filter.words.map((word) => containing(promptIndex.search_text, word)),
  );
  const rows = await db.orm
    .select({ agent, variant, owner, model_target })
    .from(promptIndex)
    .where(where)
    .orderBy(agent, variant)
    .limit(page.limit)
    .offset(page.offset);
  // A search reads every prompt's text, so a last page is not followed by a count.
  const isLast = rows.length < page.limit && (rows.length > 0 || page.offset === 0);
  if (isLast) return { rows, total: page.offset + rows.length };
  const { total } = onlyRow(await db.orm.select({ total: count() }).from(promptIndex).where(where));
  return { rows, total };
}

/** Every value that a filter can take. */
export async function listFilterValues(
  db: Database,
  filter: 'agent' | 'owner' | 'model_target',
): Promise<string[]> {
  const { promptIndex } = db.tables;
  const value = promptIndex[filter];
  const rows = await db.orm.selectDistinct({ value }).from(promptIndex).orderBy(value);
  return rows.map((row) => row.value);
}

export async function savePromptEntry(db: Database, row: NewRow<'promptIndex'>): Promise<void> {
  const { promptIndex } = db.tables;
  await db.orm
    .insert(promptIndex)
    .values(row)
    .onConflictDoUpdate({ target: [promptIndex.agent, promptIndex.variant], set: row });
}

export async function deletePromptEntry(db: Database, prompt: PromptKey): Promise<void> {
  const { promptIndex } = db.tables;
  await db.orm.delete(promptIndex).where(ofPrompt(promptIndex, prompt));
}
