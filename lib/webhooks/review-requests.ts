import { setImmediate } from 'node:timers/promises';
import type { AuditEventRow } from '@/db/audit-events';
import { type ChangeRow, findChange, listChanges } from '@/db/changes';
import type { Database } from '@/db/database';
import { finishLook, listDueLooks, scheduleLook } from '@/db/review-requests';
import { listWebhooks } from '@/db/webhooks';
import { requireChange } from '@/lib/gate/changes/change';
import { stageOf } from '@/lib/gate/changes/stage';
import { type GateServices, gatherFacts } from '@/lib/gate/verdict/gather-facts';
import { judge } from '@/lib/gate/verdict/verdict';
import { promptIdOf, promptName } from '@/lib/library/names';
import type { Logger } from '@/lib/telemetry/logger';
import { detailsOf, linkTo, type Message } from './message';
import { enqueue, subscribers } from './queue';

/** The editor saves as one types, and each save of a changelog makes a new fingerprint. */
const QUIET_AFTER_EDIT_MS = 30_000;
const PAUSE_AFTER_ERROR_MS = 60_000;

/** The changes whose stage an event may have moved. */
async function changesTouchedBy(db: Database, event: AuditEventRow): Promise<ChangeRow[]> {
  const [topic = ''] = event.action.split('.');
  if (topic === 'policy') return listChanges(db, { status: 'open' });
  if (['suite', 'version', 'release'].includes(topic)) {
    return listChanges(db, { status: 'open', prompts: [promptIdOf(event.subject)] });
  }
  const { change } = detailsOf(event);
  const row = typeof change === 'number' ? await findChange(db, change) : undefined;
  return row ? [row] : [];
}

/** Notes which changes to look at. The looking is slower, and is kept out of the cursor's transaction. */
export async function watchChanges(db: Database, event: AuditEventRow): Promise<void> {
  const wait = event.action === 'change.edited' ? QUIET_AFTER_EDIT_MS : 0;
  const lookAt = new Date(Date.now() + wait).toISOString();
  for (const { id } of await changesTouchedBy(db, event)) await scheduleLook(db, id, lookAt);
}

async function requestFor(db: Database, change: ChangeRow, fingerprint: string): Promise<Message> {
  const { id, target, author, content } = change;
  const { version, changelog } = content;
  const subject = promptName(change);
  return {
    type: 'review.requested',
    timestamp: new Date().toISOString(),
    data: {
      subject,
      text: `Change ${id}${author ? ` by ${author.email}` : ''}, ${subject} ${version} to ${target}, has passed its tests and needs a review: ${changelog}`,
      url: await linkTo(db, `/changes/${id}`),
      change: id,
      version,
      target,
      author: author?.email ?? null,
      fingerprint,
    },
  };
}

async function lookAt(services: GateServices, id: number): Promise<void> {
  const { db } = services;
  // Another process may have got there first.
  const [look] = await listDueLooks(db, new Date().toISOString(), id);
  if (!look) return;
  const change = await requireChange(db, id);
  const facts = await gatherFacts(services, change);
  const { review } = facts.fingerprints;
  if (stageOf(judge(facts)) !== 'needs_review' || look.fingerprints.includes(review)) {
    return finishLook(db, id, look.fingerprints);
  }
  await enqueue(
    db,
    subscribers(await listWebhooks(db), 'review.requested'),
    await requestFor(db, change, review),
  );
  await finishLook(db, id, [...look.fingerprints, review]);
}

/** Requests a review of each watched change that lacks only approvals, once for each review fingerprint. */
export async function requestReviews(services: GateServices & { logger: Logger }): Promise<void> {
  const { db, logger } = services;
  for (const { change_id: change } of await listDueLooks(db, new Date().toISOString())) {
    try {
      await db.transaction(() => lookAt(services, change));
    } catch (error) {
      logger.error({ error, change }, 'a review could not be requested');
      await scheduleLook(db, change, new Date(Date.now() + PAUSE_AFTER_ERROR_MS).toISOString());
    }
    await setImmediate();
  }
}
