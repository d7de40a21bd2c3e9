import { and, desc, eq, getTableColumns, or } from 'drizzle-orm';
import { alias } from 'drizzle-orm/sqlite-core';
import type { Database } from './database';
import { ofPrompt, type PromptKey } from './prompt-key';
import { onlyRow } from './rows';
import type { NewRow } from './tables';

export type ChangeRow = Awaited<ReturnType<typeof selectChanges>>[number];

function selectChanges(db: Database) {
  const { changes, users } = db.tables;
  const updaters = alias(users, 'updaters');
  return db.orm
    .select({
      ...getTableColumns(changes),
      author: { id: users.id, name: users.name, email: users.email },
      updated_by: { id: updaters.id, name: updaters.name, email: updaters.email },
    })
    .from(changes)
    .leftJoin(users, eq(users.id, changes.author_id))
    .leftJoin(updaters, eq(updaters.id, changes.updated_by));
}

export async function findChange(db: Database, id: number): Promise<ChangeRow | undefined> {
  const { changes } = db.tables;
  const [row] = await selectChanges(db).where(eq(changes.id, id));
  return row;
}

/** Newest first. */
export async function listChanges(
  db: Database,
  filter: { status?: ChangeRow['status']; prompts?: PromptKey[] },
  page?: { limit: number; offset: number },
): Promise<ChangeRow[]> {
  const { changes } = db.tables;
  if (filter.prompts?.length === 0) return [];
  const query = selectChanges(db)
    .where(
      and(
        filter.status && eq(changes.status, filter.status),
        filter.prompts && or(...filter.prompts.map((prompt) => ofPrompt(changes, prompt))),
      ),
    )
    .orderBy(desc(changes.id));
  return page ? query.limit(page.limit).offset(page.offset) : query;
}

export async function insertChange(db: Database, row: NewRow<'changes'>): Promise<number> {
  const { changes } = db.tables;
  return onlyRow(await db.orm.insert(changes).values(row).returning({ id: changes.id })).id;
}

export async function updateChange(
  db: Database,
  id: number,
  fields: Partial<NewRow<'changes'>>,
): Promise<void> {
  const { changes } = db.tables;
  await db.orm.update(changes).set(fields).where(eq(changes.id, id));
}

export async function addEditor(db: Database, changeId: number, userId: string): Promise<void> {
  const { changeEditors } = db.tables;
  await db.orm.insert(changeEditors).values({ change_id: changeId, user_id: userId }).onConflictDoNothing();
}

export async function listEditors(db: Database, changeId: number) {
  const { changeEditors, users } = db.tables;
  return db.orm
    .select({ id: users.id, name: users.name, email: users.email })
    .from(changeEditors)
    .innerJoin(users, eq(users.id, changeEditors.user_id))
    .where(eq(changeEditors.change_id, changeId))
    .orderBy(users.email);
}

/** The draft that became a version. A built-in release has none. */
export async function findDraftOfVersion(db: Database, versionId: number): Promise<ChangeRow | undefined> {
  const { changes } = db.tables;
  const [row] = await selectChanges(db).where(
    and(eq(changes.kind, 'draft'), eq(changes.version_id, versionId)),
  );
  return row;
}
