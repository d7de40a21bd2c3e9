import type { Database } from '@/db/database';
import { batchesOf } from '@/db/rows';
import { draftSchema } from '@/lib/gate/changes/draft';
import { indexPrompt } from '@/lib/library/index-prompt';

const VERSIONS_EACH = 10;

/** A prompt of an ordinary size: about 1,200 characters, with three variables. */
export const SAMPLE = {
  system: `You answer the customers of a bicycle shop. ${'Be brief and kind, and promise only what the policy allows. '.repeat(18)}`,
  user_template: 'Customer: {{customer}}\nPlan: {{plan}}\n\nAnswer this ticket:\n{{ticket}}',
  owner: 'support',
  model_target: '*',
  token_budget: 4000,
  changelog: 'A sample version.',
};

export const INPUT = { customer: 'Sample', plan: 'Pro', ticket: 'My order has not come. Where is it now?' };

const promptAt = (index: number) => ({ agent: `team-${index % 100}`, variant: `task-${index}` });

export function referenceAt(index: number): string {
  const { agent, variant } = promptAt(index);
  return `${agent}/prod/${variant}/latest`;
}

/** Writes prompts straight into the database, each with ten versions that are released in all environments. */
export function fillLibrary(db: Database, count: number): Promise<void> {
  const { new_schema: _, ...content } = draftSchema.parse({ ...promptAt(0), ...SAMPLE, version: '1.0.0' });
  const created = new Date().toISOString();
  const prompts = Array.from({ length: count }, (_, index) => promptAt(index));
  const { versions, releases } = db.tables;
  // Version by version, so that a prompt's rows lie apart, as they do after years of use.
  const rows = Array.from({ length: VERSIONS_EACH }, (_, minor) =>
    prompts.map((prompt) => ({ ...content, ...prompt, version: `1.${minor}.0`, created })),
  ).flat();

  return db.transaction(async () => {
    for (const batch of batchesOf(rows)) {
      const ids = await db.orm.insert(versions).values(batch).returning({ version_id: versions.id });
      for (const environment of ['dev', 'staging', 'prod'] as const) {
        await db.orm
          .insert(releases)
          .values(ids.map((id) => ({ ...id, environment, kind: 'change' as const, created })));
      }
    }
    for (const prompt of prompts) await indexPrompt(db, prompt);
  });
}
