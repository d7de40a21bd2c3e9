import { z } from 'zod';
import { addEditor, updateChange } from '@/db/changes';
import type { Database } from '@/db/database';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import { AppError } from '@/lib/errors/app-error';
import { indexPrompt } from '@/lib/library/index-prompt';
import { promptName } from '@/lib/library/names';
import { type Change, draftOf, getChange, orSystem, requireOpenChange } from './change';
import { checkSchemas, checkVersionIsFree, type Draft, draftSchema } from './draft';

export type DraftEdit = Partial<Draft> & { revision?: number };

// `partial()` would keep the defaults, and so reset each field that an edit leaves out.
const optionalFields = Object.entries(draftSchema.shape).map(([name, field]) => [
  name,
  z.optional(field instanceof z.ZodDefault ? field.unwrap() : field),
]);

export const draftEditSchema: z.ZodType<DraftEdit> = z.strictObject({
  ...Object.fromEntries(optionalFields),
  revision: z
    .int()
    .optional()
    .describe('The revision that the edit was made on. A 409 if it is no longer the newest.'),
});

export function editDraft(
  db: Database,
  actor: Actor,
  id: number,
  { revision, ...edit }: DraftEdit,
): Promise<Change> {
  return db.transaction(async () => {
    const row = await requireOpenChange(db, id);
    if (row.kind !== 'draft') {
      throw new AppError(
        'conflict',
        `Change ${id} promotes a version, and versions never change. Open a draft.`,
      );
    }
    if (revision !== undefined && revision !== row.revision) {
      const message = `${orSystem(row.updated_by).name} has saved this draft since you read it. Read it again, then repeat your edit.`;
      throw new AppError('conflict', message, [{ path: 'revision', message }]);
    }

    const before = draftOf(row);
    const draft = { ...before, ...edit };
    const fields = (Object.keys(edit) as (keyof Draft)[]).filter(
      (field) => JSON.stringify(draft[field]) !== JSON.stringify(before[field]),
    );
    if (fields.length === 0) return getChange(db, id);

    const touches = (...names: (keyof Draft)[]) => names.some((name) => fields.includes(name));
    // Only what is edited is checked: a name that was taken meanwhile must not block other work.
    await checkSchemas(db, {
      ...draft,
      ...(!touches('input_schema') && { input_schema: null }),
      ...(!touches('schema_ref', 'new_schema') && { schema_ref: null, new_schema: null }),
    });
    if (touches('agent', 'variant', 'version')) await checkVersionIsFree(db, draft);

    const { agent, variant, ...content } = draft;
    const updated = new Date().toISOString();
    await updateChange(db, id, {
      agent,
      variant,
      content,
      revision: row.revision + 1,
      updated,
      updated_by: actor.id,
    });
    if (actor.id !== row.author_id) await addEditor(db, id, actor.id);
    if (touches('agent', 'variant')) await indexPrompt(db, before);
    await indexPrompt(db, draft);
    await recordEvent(db, actor, {
      action: 'change.edited',
      subject: promptName(draft),
      summary: `edited ${fields.join(', ')} in change ${id}`,
      details: { change: id, revision: row.revision + 1, fields },
    });
    return getChange(db, id);
  });
}
