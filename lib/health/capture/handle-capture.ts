import { type CaptureRow, deleteCapture, findCapture, findOpenWindow, markInSuite } from '@/db/captures';
import type { Database } from '@/db/database';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { promptName } from '@/lib/library/names';
import { addCases } from '@/lib/suites/save-suite';
import { testCaseSchema } from '@/lib/suites/test-case';
import { type Capture, type CaptureContent, type CaptureFacts, captureFactsSchema } from './capture';

/** Does something with a capture that has not expired, and audits it in the same transaction. */
function withCapture<Result>(
  db: Database,
  by: Doer,
  id: number,
  event: { action: `capture.${string}`; verb: string },
  work: (facts: CaptureFacts, content: CaptureContent, row: CaptureRow) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async () => {
    const row = await findCapture(db, id);
    if (!row || !(await findOpenWindow(db, row))) {
      throw new AppError('not_found', `There is no capture ${id}. It may have expired or been deleted.`);
    }
    const result = await work(captureFactsSchema.parse(row), row.content as CaptureContent, row);
    await recordEvent(db, by, {
      action: event.action,
      subject: promptName(row),
      summary: `${event.verb} capture ${id} of ${promptName(row)}`,
      details: { capture: id, request_id: row.request_id },
    });
    return result;
  });
}

export function readCapture(db: Database, by: Doer, id: number): Promise<Capture> {
  const event = { action: 'capture.read', verb: 'read' } as const;
  return withCapture(db, by, id, event, async (facts, content) => ({ ...facts, ...content }));
}

export async function discardCapture(db: Database, by: Doer, id: number): Promise<CaptureFacts> {
  const event = { action: 'capture.deleted', verb: 'deleted' } as const;
  const deleted = await withCapture(db, by, id, event, async (facts) => {
    await deleteCapture(db, id);
    return facts;
  });
  await db.eraseDeleted();
  return deleted;
}

/** Copies the input, and none of the output, into the prompt's suite, where it does not expire. */
export function addCaptureToSuite(db: Database, by: Doer, id: number): Promise<CaptureFacts> {
  const event = { action: 'capture.copied', verb: 'made a test case from' } as const;
  return withCapture(db, by, id, event, async (facts, { input }, prompt) => {
    if (facts.in_suite) {
      throw new AppError('conflict', 'This capture is already a test case. Find it in the suite.');
    }
    if (!input) {
      throw new AppError('conflict', 'No input was kept with this capture. Write the case in the suite.');
    }
    const testCase = parse(testCaseSchema, {
      description: `Captured ${facts.failed_level} failure of ${facts.version} in ${facts.environment}`,
      vars: input,
      assert: [{ type: 'status', value: 'ok' }],
      metadata: { request_id: facts.request_id },
    });
    await addCases(db, by, prompt, [testCase]);
    await markInSuite(db, id);
    return { ...facts, in_suite: true };
  });
}
