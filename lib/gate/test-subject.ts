import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { getVersion } from '@/db/versions';
import type { Environment } from '@/lib/library/environments';
import { formatReference } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { matchRelease } from '@/lib/library/resolution';
import { requireVersion, toStoredVersion } from '@/lib/library/stored-version';
import type { Runnable } from '@/lib/library/version';
import type { Subject } from '@/lib/suites/runs/plan-run';
import { draftOf, requireOpenChange } from './changes/change';
import { runnableOf } from './changes/draft';

async function storedRunnable(db: Database, versionId: number, environment: Environment): Promise<Runnable> {
  const version = await toStoredVersion(db, await getVersion(db, versionId));
  return { ...version, ref: formatReference({ ...version, environment }), warnings: [] };
}

/** What the environment serves now, unless that is the very version under test. */
async function baselineIn(db: Database, prompt: PromptId, environment: Environment, ownId: number | null) {
  const current = matchRelease(await listReleases(db, prompt), { environment, version: 'latest' })?.release;
  return current && current.version_id !== ownId
    ? storedRunnable(db, current.version_id, current.environment)
    : null;
}

/** A change is tested against what its target serves. */
export async function subjectOfChange(db: Database, id: number): Promise<Subject> {
  const change = await requireOpenChange(db, id);
  const { version_id: versionId, target } = change;
  return {
    prompt: await (versionId ? storedRunnable(db, versionId, 'dev') : runnableOf(db, draftOf(change))),
    changeId: id,
    versionId,
    baseline: await baselineIn(db, change, target, versionId),
  };
}

/** A released version is re-tested against what prod serves. */
export async function subjectOfVersion(db: Database, prompt: PromptId, version: string): Promise<Subject> {
  const { id } = await requireVersion(db, prompt, version);
  return {
    // Every version has been through dev.
    prompt: await storedRunnable(db, id, 'dev'),
    changeId: null,
    versionId: id,
    baseline: await baselineIn(db, prompt, 'prod', id),
  };
}
