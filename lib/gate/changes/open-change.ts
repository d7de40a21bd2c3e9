import { type ChangeRow, insertChange } from '@/db/changes';
import type { Database } from '@/db/database';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import { indexPrompt } from '@/lib/library/index-prompt';
import { promptName } from '@/lib/library/names';
import { type Change, getChange } from './change';
import type { Draft } from './draft';

const AS_DRAFT = { kind: 'draft', target: 'dev', version_id: null } as const;

/** Stores a new change. The caller has checked it, in the same transaction. */
export async function openChange(
  db: Database,
  by: Actor | 'system',
  draft: Draft,
  placement: Pick<ChangeRow, 'kind' | 'target' | 'version_id'> = AS_DRAFT,
): Promise<Change> {
  const { agent, variant, ...content } = draft;
  const author_id = by === 'system' ? null : by.id;
  const now = new Date().toISOString();
  const id = await insertChange(db, {
    ...placement,
    status: 'open',
    agent,
    variant,
    content,
    author_id,
    revision: 1,
    updated_by: author_id,
    created: now,
    updated: now,
  });
  await indexPrompt(db, draft);
  const what = `${promptName(draft)} ${draft.version}`;
  await recordEvent(db, by, {
    action: 'change.opened',
    subject: promptName(draft),
    summary: `opened change ${id}, ${placement.kind === 'draft' ? `a draft of ${what}` : `to promote ${what} to ${placement.target}`}`,
    details: { change: id, version: draft.version, target: placement.target },
  });
  return getChange(db, id);
}
