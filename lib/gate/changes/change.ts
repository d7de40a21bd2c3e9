import { z } from 'zod';
import { type ChangeRow, findChange, listEditors } from '@/db/changes';
import type { Database } from '@/db/database';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { AppError } from '@/lib/errors/app-error';
import { environmentSchema } from '@/lib/library/reference';
import { type Draft, draftSchema, runnableOf } from './draft';

export const personSchema = z
  .object({ id: z.string(), name: z.string(), email: z.string() })
  .meta({ id: 'Person' });

export const changeStatusSchema = z.enum(['open', 'released', 'closed']);

export const changeSummarySchema = z.object({
  id: z.int(),
  kind: z.enum(['draft', 'promotion']),
  status: changeStatusSchema,
  agent: z.string(),
  variant: z.string(),
  version: z.string(),
  target: environmentSchema.describe('Where its release goes.'),
  changelog: z.string(),
  author: personSchema,
  created: z.string(),
  updated: z.string(),
});

export const changeSchema = changeSummarySchema
  .extend({
    ...draftSchema.shape,
    schema: jsonObjectSchema.nullable().describe('`new_schema`, or else the schema that `schema_ref` names.'),
    revision: z.int().describe('Send it back with an edit, to be told if someone else has saved since.'),
    updated_by: personSchema,
    editors: z.array(personSchema),
  })
  .meta({ id: 'Change' });

export type ChangeSummary = z.infer<typeof changeSummarySchema>;
export type Change = z.infer<typeof changeSchema>;

export type Person = z.infer<typeof personSchema>;

/** Stands for the author of a built-in version. It is no account, and can do nothing. */
const PROMPTGATE: Person = { id: 'system', name: 'Promptgate', email: '' };

export const orSystem = (person: Person | null): Person => person ?? PROMPTGATE;

export const draftOf = ({ agent, variant, content }: ChangeRow): Draft => ({ agent, variant, ...content });

export function summarizeChange(row: ChangeRow): ChangeSummary {
  return changeSummarySchema.parse({ ...row, ...row.content, author: orSystem(row.author) });
}

export async function requireChange(db: Database, id: number): Promise<ChangeRow> {
  const row = await findChange(db, id);
  if (!row) throw new AppError('not_found', `There is no change ${id}. Check the number.`);
  return row;
}

export async function requireOpenChange(db: Database, id: number): Promise<ChangeRow> {
  const row = await requireChange(db, id);
  if (row.status !== 'open')
    throw new AppError('conflict', `Change ${id} is already ${row.status}. Open a new one.`);
  return row;
}

export async function getChange(db: Database, id: number): Promise<Change> {
  const row = await requireChange(db, id);
  return {
    ...summarizeChange(row),
    ...row.content,
    schema: (await runnableOf(db, draftOf(row))).schema,
    revision: row.revision,
    updated_by: orSystem(row.updated_by),
    editors: await listEditors(db, id),
  };
}
