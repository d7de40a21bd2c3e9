import { deleteWindow, findOpenWindow, listCaptures, listExpiredWindows, saveWindow } from '@/db/captures';
import type { Database } from '@/db/database';
import { type Doer, nameOf, recordEvent } from '@/lib/audit/record-event';
import { describePrompt } from '@/lib/library/describe-prompt';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { counted } from '@/lib/text/counted';
import { type CaptureState, captureFactsSchema, MAX_CAPTURES, MAX_MINUTES } from './capture';

export async function describeCapture(db: Database, prompt: PromptId): Promise<CaptureState> {
  const window = await findOpenWindow(db, prompt);
  const rows = window ? await listCaptures(db, prompt) : [];
  return {
    expires: window?.expires ?? null,
    started_by: window?.started_by ?? null,
    max_minutes: MAX_MINUTES,
    max_captures: MAX_CAPTURES,
    captures: rows.map((row) => captureFactsSchema.parse(row)),
  };
}

/** Turns capture on, or moves its end. */
export async function startCapture(db: Database, by: Doer, prompt: PromptId, minutes: number) {
  await describePrompt(db, prompt);
  const subject = promptName(prompt);
  await db.transaction(async () => {
    // A new window must not bring back what an expired one kept.
    await closeExpired(db);
    const expires = new Date(Date.now() + minutes * 60_000).toISOString();
    await saveWindow(db, { ...prompt, started_by: nameOf(by), expires });
    await recordEvent(db, by, {
      action: 'capture.started',
      subject,
      summary: `turned on debug capture for ${subject} for ${counted(minutes, 'minute')}`,
      details: { expires },
    });
  });
  await db.eraseDeleted();
  return describeCapture(db, prompt);
}

/** Turns capture off and deletes all that it kept. */
export async function stopCapture(db: Database, by: Doer, prompt: PromptId) {
  await db.transaction(async () => {
    await closeExpired(db);
    if (await findOpenWindow(db, prompt)) await close(db, by, prompt, 'stopped');
  });
  await db.eraseDeleted();
  return describeCapture(db, prompt);
}

export async function expireCaptures(db: Database): Promise<void> {
  if ((await listExpiredWindows(db)).length === 0) return db.finishErasing();
  await db.transaction(() => closeExpired(db));
  await db.eraseDeleted();
}

async function closeExpired(db: Database): Promise<void> {
  for (const window of await listExpiredWindows(db)) await close(db, 'system', window, 'expired');
}

async function close(db: Database, by: Doer, prompt: PromptId, how: 'stopped' | 'expired'): Promise<void> {
  const deleted = await deleteWindow(db, prompt);
  const subject = promptName(prompt);
  const verb = how === 'stopped' ? 'turned off' : 'ended the expired';
  await recordEvent(db, by, {
    action: `capture.${how}`,
    subject,
    summary: `${verb} debug capture for ${subject}, and deleted ${counted(deleted, 'capture')}`,
    details: { deleted },
  });
}
