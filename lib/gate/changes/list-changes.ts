import { z } from 'zod';
import { listChanges } from '@/db/changes';
import { pageFields } from '@/lib/library/page';
import { segmentSchema } from '@/lib/library/reference';
import { type GateServices, gatherFacts } from '../verdict/gather-facts';
import { judge } from '../verdict/verdict';
import { changeStatusSchema, changeSummarySchema, summarizeChange } from './change';
import { STAGES, stageOf } from './stage';

export const changeQuerySchema = z
  .object({
    status: changeStatusSchema.optional(),
    agent: segmentSchema.optional(),
    variant: segmentSchema.optional(),
    ...pageFields,
  })
  .refine(({ agent, variant }) => Boolean(agent) === Boolean(variant), 'Give agent and variant together.');

export const changeListSchema = z.object({
  changes: z.array(
    changeSummarySchema.extend({
      stage: z.enum(STAGES).nullable().describe('What an open change is waiting for.'),
    }),
  ),
  has_more: z.boolean(),
});

export type ChangeList = z.infer<typeof changeListSchema>;

export async function findChanges(
  services: GateServices,
  query: z.infer<typeof changeQuerySchema>,
): Promise<ChangeList> {
  const { status, agent, variant, limit, offset } = query;
  const prompts = agent && variant ? [{ agent, variant }] : undefined;
  const rows = await listChanges(services.db, { status, prompts }, { limit: limit + 1, offset });
  const changes: ChangeList['changes'] = [];
  for (const row of rows.slice(0, limit)) {
    const stage = row.status === 'open' ? stageOf(judge(await gatherFacts(services, row))) : null;
    changes.push({ ...summarizeChange(row), stage });
  }
  return { changes, has_more: rows.length > limit };
}
