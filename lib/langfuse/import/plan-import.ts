import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { listChanges } from '@/db/changes';
import type { Database } from '@/db/database';
import { listVersions } from '@/db/versions';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import type { Engine } from '@/lib/engine/engine';
import { type Draft, runnableOf } from '@/lib/gate/changes/draft';
import { checkBump } from '@/lib/gate/check-bump';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { schemaNamed } from '@/lib/library/stored-version';
import { servesTarget } from '@/lib/providers/tier-order';
import { findOrigin, type Origin } from '../origin';
import type { Conversion, Converted } from './convert';
import { type Placed, placePrompts } from './place-prompts';
import type { ImportEntry } from './report';

export interface Library {
  db: Database;
  engine: Engine;
}

export interface Step {
  entry: ImportEntry;
  write?: { draft: Draft; origin: Omit<Origin, 'change'> };
}

/** Of what the model would see, so that a new commit message or version number alone is no change. */
function fingerprintOf({ content, schema }: Converted): string {
  const { system, examples, user_template, model_target, max_output_tokens } = content;
  const seen = [system, examples, user_template, model_target, max_output_tokens, schema];
  return createHash('sha256').update(JSON.stringify(seen)).digest('hex');
}

/** The first name for a prompt's schema that is free, or that holds this very schema. */
async function nameSchema(db: Database, prompt: PromptId, schema: JsonSchema, planned: Set<string>) {
  const tidy = (segment: string) => segment.slice(0, 45).split('-').filter(Boolean).join('-');
  for (let number = 1; ; number++) {
    const name = `${tidy(prompt.agent)}.${tidy(prompt.variant)}.v${number}`;
    const registered = await schemaNamed(db, name);
    if (registered ? JSON.stringify(registered) !== JSON.stringify(schema) : planned.has(name)) continue;
    planned.add(name);
    return { schema_ref: name, new_schema: registered ? null : schema };
  }
}

async function planStep(
  library: Library,
  placed: Placed,
  update: boolean,
  schemas: Set<string>,
): Promise<Step> {
  const { db, engine } = library;
  const { name, prompt, converted, notes, message } = placed;
  const entry = { name, prompt: promptName(prompt), message, change: null, notes: [] };
  if (!converted) return { entry: { ...entry, outcome: 'refused' } };

  const earlier = await findOrigin(db, prompt);
  const fingerprint = fingerprintOf(converted);
  const changes = (await listChanges(db, { prompts: [prompt] })).filter(({ status }) => status !== 'closed');
  if (earlier?.fingerprint === fingerprint && changes.some(({ id }) => id === earlier.change)) {
    return { entry: { ...entry, outcome: 'unchanged', change: earlier.change, notes: notes.list() } };
  }
  const isReleased = (await listVersions(db, prompt)).length > 0;
  const exists = isReleased || changes.length > 0;
  if (exists && !update) {
    const cause = earlier ? 'was imported before and differs now' : 'is in the library already';
    const why = `${entry.prompt} ${cause}, so it is left alone. Langfuse clients get what is released there.`;
    return { entry: { ...entry, outcome: 'exists', message: why } };
  }

  const { content, schema } = converted;
  const contract = schema ? await nameSchema(db, prompt, schema, schemas) : { new_schema: null };
  const draft = { ...prompt, ...content, ...contract };
  draft.version = (await checkBump(library, await runnableOf(db, draft)))?.suggested ?? draft.version;
  if (draft.model_target !== '*' && !engine.tiers.some((tier) => servesTarget(tier, draft.model_target))) {
    notes.add(
      'changed',
      `It targets ${draft.model_target}, which no provider here serves. Add one, or target *.`,
    );
  }
  const addition = exists ? ` Adds a draft of ${draft.version} beside what ${entry.prompt} has.` : '';
  const expects = isReleased ? earlier?.expects : converted.expects;
  return {
    entry: { ...entry, outcome: exists ? 'update' : 'new', message: message + addition, notes: notes.list() },
    write: { draft, origin: { name, expects, fingerprint } },
  };
}

/** What an import would do to the library as it stands. It writes nothing. */
export async function planImport(
  library: Library,
  conversions: Conversion[],
  update: boolean,
): Promise<Step[]> {
  const schemas = new Set<string>();
  const steps: Step[] = [];
  for (const placed of await placePrompts(library.db, conversions)) {
    steps.push(await planStep(library, placed, update, schemas));
    // SQLite never waits, so without this a large file would hold up every other request.
    await setImmediate();
  }
  return steps;
}
