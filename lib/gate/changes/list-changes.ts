import { z } from 'zod';
import { listChanges } from '@/db/changes';
import type { Database } from '@/db/database';
import { pageFields } from '@/lib/library/page';
import { segmentSchema } from '@/lib/library/reference';
import { changeStatusSchema, changeSummarySchema, summarizeChange } from './change';

export const changeQuerySchema = z
  .object({
    status: changeStatusSchema.optional(),
    agent: segmentSchema.optional(),
    variant: segmentSchema.optional(),
    ...pageFields,
  })
  .refine(({ agent, variant }) => Boolean(agent) === Boolean(variant), 'Give agent and variant together.');

export const changeListSchema = z.object({ changes: z.array(changeSummarySchema), has_more: z.boolean() });

export type ChangeList = z.infer<typeof changeListSchema>;

export async function findChanges(
  db: Database,
  query: z.infer<typeof changeQuerySchema>,
): Promise<ChangeList> {
  const { status, agent, variant, limit, offset } = query;
  const prompts = agent && variant ? [{ agent, variant }] : undefined;
  const rows = await listChanges(db, { status, prompts }, { limit: limit + 1, offset });
  return { changes: rows.slice(0, limit).map(summarizeChange), has_more: rows.length > limit };
}
