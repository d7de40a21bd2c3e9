import { listChanges } from '@/db/changes';
import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { getVersion } from '@/db/versions';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import type { Engine } from '@/lib/engine/engine';
import { inputContractOf } from '@/lib/engine/input-contract';
import type { PromptId } from '@/lib/library/reference';
import { headRelease } from '@/lib/library/standing';

export interface FileServices {
  db: Database;
  engine: Engine;
}

/** The input that cases are written for: the newest open draft's, since that is tested next, or else the head's. */
export async function promptInputs(
  { db, engine }: FileServices,
  prompt: PromptId,
): Promise<JsonSchema | null> {
  const open = await listChanges(db, { status: 'open', prompts: [prompt] });
  const head = headRelease(await listReleases(db, prompt));
  const templates =
    open.find(({ kind }) => kind === 'draft')?.content ?? (head && (await getVersion(db, head.version_id)));
  return templates ? inputContractOf(templates, engine.applicationOf(prompt)) : null;
}
