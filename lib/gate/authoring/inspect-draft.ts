import { z } from 'zod';
import type { Database } from '@/db/database';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Engine } from '@/lib/engine/engine';
import { inputContractOf } from '@/lib/engine/input-contract';
import { previewRequest, previewSchema } from '@/lib/engine/preview';
import { servesTarget } from '@/lib/providers/tier-order';
import { draftOf, requireChange } from '../changes/change';
import { runnableOf } from '../changes/draft';
import { bumpSchema, checkBump } from '../check-bump';
import { checklistFor, checklistSchema } from './checklist';

export const inspectionSchema = z.object({
  revision: z.int().describe('The revision that was inspected.'),
  preview: previewSchema,
  inputs: jsonObjectSchema.describe('A JSON Schema of all that a caller may send.'),
  supplied_variables: z.array(z.string()).describe("Variables that the prompt's application provides."),
  checklist: checklistSchema,
  bump: bumpSchema,
});

export type Inspection = z.infer<typeof inspectionSchema>;

/** What the editor shows beside a draft. It stores nothing and calls no model. */
export async function inspectDraft(
  services: { db: Database; engine: Engine },
  id: number,
  input: JsonObject,
): Promise<Inspection> {
  const { db, engine } = services;
  const change = await requireChange(db, id);
  const prompt = await runnableOf(db, draftOf(change));
  const application = engine.applicationOf(prompt);
  const supplied = [...(application?.variables ?? [])];
  const served = engine.tiers.some((tier) => servesTarget(tier, prompt.model_target));
  return {
    revision: change.revision,
    preview: previewRequest(engine, prompt, input),
    inputs: inputContractOf(prompt, application),
    supplied_variables: supplied,
    checklist: checklistFor(prompt, { supplied, served }),
    bump: await checkBump(services, prompt),
  };
}
