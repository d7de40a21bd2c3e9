import { z } from 'zod';
import { type ChangeRow, listChanges, updateChange } from '@/db/changes';
import type { Database } from '@/db/database';
import { insertReleaseGrounds } from '@/db/release-grounds';
import { insertRelease } from '@/db/releases';
import { insertVersion } from '@/db/versions';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import { registerSchema } from '@/lib/contracts/register-schema';
import { AppError } from '@/lib/errors/app-error';
import { indexPrompt } from '@/lib/library/index-prompt';
import { formatReference, promptName } from '@/lib/library/names';
import { matchRelease } from '@/lib/library/resolution';
import { EVIDENCE_KINDS } from '@/lib/suites/runs/evidence';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { draftOf, requireChange } from '../changes/change';
import { markClosed } from '../changes/close-change';
import { type Dossier, type GateServices, gatherFacts } from '../verdict/gather-facts';
import { judge, type Verdict } from '../verdict/verdict';

export const releaseSchema = z.object({
  ref: z.string().describe('The pinned reference of the new release.'),
  evidence: z.enum(EVIDENCE_KINDS),
  approved_by: z.array(z.string()),
  self_reviewed: z.boolean(),
});

async function storeDraft(db: Database, actor: Actor, change: ChangeRow, run: TestRun): Promise<number> {
  const { new_schema, ...content } = draftOf(change);
  if (new_schema && content.schema_ref)
    await registerSchema(db, actor, { name: content.schema_ref, schema: new_schema });
  const created = new Date().toISOString();
  return (await insertVersion(db, { ...content, created, last_tested: run.finished })).id;
}

/** Which version, whose work, who approved, which run passed, and where it went. */
function sentence(change: ChangeRow, { version, writers }: Dossier, verdict: Verdict, run: TestRun): string {
  const work =
    writers.length > 0 ? `written by ${writers.map(({ email }) => email).join(' and ')}` : 'built in';
  const approval =
    verdict.approvedBy.length > 0
      ? ` and approved by ${verdict.approvedBy.join(' and ')}${verdict.selfReviewed ? ' (self-review)' : ''}`
      : ', with no approval needed';
  const tests = `test run ${run.id} passed ${run.passed} of ${run.total} on ${run.evidence} evidence`;
  return `released ${promptName(change)} ${version} to ${change.target}, ${work}${approval}, after ${tests}`;
}

/** The only way into an environment, apart from the built-in prompts of an empty library. */
export function releaseChange(
  services: GateServices,
  actor: Actor,
  id: number,
): Promise<z.infer<typeof releaseSchema>> {
  const { db } = services;
  return db.transaction(async () => {
    const change = await requireChange(db, id);
    const facts = await gatherFacts(services, change);
    const verdict = judge(facts);
    if (!verdict.releasable) {
      const missing = verdict.conditions
        .filter(({ met }) => !met)
        .map(({ id: path, message }) => ({ path, message }));
      throw new AppError(
        'conflict',
        `Change ${id} cannot be released. ${missing.map(({ message }) => message).join(' ')}`,
        missing,
      );
    }

    const { run, conditions, approvedBy: approved_by, selfReviewed: self_reviewed } = verdict;
    const { target: environment } = change;
    const now = new Date().toISOString();
    const version_id = change.version_id ?? (await storeDraft(db, actor, change, run));
    await insertReleaseGrounds(db, {
      release_id: await insertRelease(db, { version_id, environment, kind: 'change', created: now }),
      change_id: id,
      run_id: run.id,
      released_by: actor.email,
      approved_by,
      self_reviewed,
      conditions,
      fingerprint: facts.fingerprints.review,
      previous_version: matchRelease(facts.releases, { environment, version: 'latest' })?.release.version,
    });
    await updateChange(db, id, { status: 'released', version_id, updated: now, updated_by: actor.id });
    await indexPrompt(db, change);

    const ref = formatReference({ ...change, environment, version: facts.version });
    await recordEvent(db, actor, {
      action: 'version.released',
      subject: promptName(change),
      summary: sentence(change, facts, verdict, run),
      details: { ref, change: id, run: run.id, evidence: run.evidence, approved_by, self_reviewed },
    });

    // A twin's old run and approval must not bring the version back after a rollback.
    for (const other of await listChanges(db, { status: 'open', prompts: [change] })) {
      if (other.version_id === version_id && other.target === environment) await markClosed(db, actor, other);
    }
    return { ref, evidence: run.evidence, approved_by, self_reviewed };
  });
}
