import { listChanges } from '@/db/changes';
import type { Database } from '@/db/database';
import { deletePromptEntry, savePromptEntry } from '@/db/prompt-index';
import { listReleases } from '@/db/releases';
import { getVersion } from '@/db/versions';
import { promptName } from './names';
import type { PromptId } from './reference';
import { headRelease } from './standing';

export const foldForSearch = (text: string) => text.normalize('NFKC').toLowerCase();

/** Brings a prompt's entry in the list up to date. Until it has a release, its newest open draft stands in. */
export async function indexPrompt(db: Database, { agent, variant }: PromptId): Promise<void> {
  const prompt = { agent, variant };
  const head = headRelease(await listReleases(db, prompt));
  const content = head
    ? await getVersion(db, head.version_id)
    : (await listChanges(db, { status: 'open', prompts: [prompt] }))[0]?.content;
  if (!content) return deletePromptEntry(db, prompt);

  const { owner, model_target, schema_ref, system, user_template, examples } = content;
  const text = [
    promptName(prompt),
    owner,
    schema_ref,
    system,
    user_template,
    ...examples.flatMap(Object.values),
  ];
  await savePromptEntry(db, { ...prompt, owner, model_target, search_text: foldForSearch(text.join('\n')) });
}
