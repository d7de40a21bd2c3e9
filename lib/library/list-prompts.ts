import { z } from 'zod';
import { listChanges } from '@/db/changes';
import type { Database } from '@/db/database';
import { listFilterValues, searchPrompts } from '@/db/prompt-index';
import { listReleases } from '@/db/releases';
import { byPrompt } from './by-prompt';
import { foldForSearch } from './index-prompt';
import { pageFields } from './page';
import { standingOf, standingSchema } from './standing';

export const promptQuerySchema = z.object({
  q: z
    .string()
    .max(200)
    .default('')
    .describe('Words that must all occur in the name, the owner or the text.'),
  agent: z.string().optional(),
  owner: z.string().optional(),
  model: z.string().optional(),
  ...pageFields,
});

export const promptListSchema = z.object({
  prompts: z.array(
    standingSchema.extend({
      agent: z.string(),
      variant: z.string(),
      owner: z.string(),
      model_target: z.string(),
      open_changes: z.array(z.object({ id: z.int(), target: z.string(), version: z.string() })),
    }),
  ),
  total: z.int(),
  filters: z.object({
    agents: z.array(z.string()),
    owners: z.array(z.string()),
    models: z.array(z.string()),
  }),
});

export type PromptList = z.infer<typeof promptListSchema>;

export async function listPrompts(
  db: Database,
  query: z.infer<typeof promptQuerySchema>,
): Promise<PromptList> {
  const words = foldForSearch(query.q).split(/\s+/).filter(Boolean);
  const { rows, total } = await searchPrompts(db, { ...query, words }, query);
  const releasesOf = byPrompt(await listReleases(db, ...rows));
  const changesOf = byPrompt(await listChanges(db, { status: 'open', prompts: rows }));

  return {
    prompts: rows.map((row) => ({
      ...row,
      ...standingOf(releasesOf(row)),
      open_changes: changesOf(row).map(({ id, target, content }) => ({
        id,
        target,
        version: content.version,
      })),
    })),
    total,
    filters: {
      agents: await listFilterValues(db, 'agent'),
      owners: await listFilterValues(db, 'owner'),
      models: await listFilterValues(db, 'model_target'),
    },
  };
}
