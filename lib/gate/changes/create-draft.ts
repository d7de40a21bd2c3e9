import type { Database } from '@/db/database';
import type { Actor } from '@/lib/auth/actor';
import type { Change } from './change';
import { checkSchemas, checkVersionIsFree, type Draft } from './draft';
import { openChange } from './open-change';

export function createDraft(db: Database, actor: Actor, draft: Draft): Promise<Change> {
  return db.transaction(async () => {
    await checkSchemas(db, draft);
    await checkVersionIsFree(db, draft);
    return openChange(db, actor, draft);
  });
}
