import { insertChange } from '@/db/changes';
import type { Database } from '@/db/database';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import { indexPrompt } from '@/lib/library/index-prompt';
import { promptName } from '@/lib/library/reference';
import { type Change, getChange } from './change';
import { checkSchemas, checkVersionIsFree, type Draft } from './draft';

export function createDraft(db: Database, actor: Actor, draft: Draft): Promise<Change> {
  return db.transaction(async () => {
    await checkSchemas(db, draft);
    await checkVersionIsFree(db, draft);

    const { agent, variant, ...content } = draft;
    const now = new Date().toISOString();
    const id = await insertChange(db, {
      kind: 'draft',
      status: 'open',
      target: 'dev',
      agent,
      variant,
      content,
      author_id: actor.id,
      revision: 1,
      updated_by: actor.id,
      created: now,
      updated: now,
    });
    await indexPrompt(db, draft);
    await recordEvent(db, actor, {
      action: 'change.opened',
      subject: promptName(draft),
      summary: `opened change ${id}, a draft of ${promptName(draft)} ${draft.version}`,
      details: { change: id, version: draft.version },
    });
    return getChange(db, id);
  });
}
