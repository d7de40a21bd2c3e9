import { deleteEndedRateWindows } from '@/db/rate-windows';
import type { Services } from '@/lib/api/services';
import { expireCaptures } from '@/lib/health/capture/window';
import { expireTelemetry } from '@/lib/health/expire';
import { expireTierCalls } from '@/lib/providers/call-log';
import { interruptAbandonedRuns } from '@/lib/suites/runs/lease';
import { expireDeliveries } from '@/lib/webhooks/delivery';
import { followAuditLog } from '@/lib/webhooks/follow-audit-log';
import { requestReviews } from '@/lib/webhooks/review-requests';
import { repeat } from './repeat';
import type { Settings } from './settings';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

/**
 * Starts the server's background work, which commands never do. Every replica does all of it: each chore finds
 * its work inside a transaction, or claims it, so nothing is done twice. Gives a function that stops it.
 */
export function startChores(services: Services, settings: Settings): () => Promise<unknown> {
  const { db, logger, recorder, testRunner } = services;
  const stops = [
    repeat('settling alerts', 5 * SECOND, logger, () => recorder.flush()),
    repeat('expiring captures', 5 * SECOND, logger, () => expireCaptures(db)),
    repeat('ending abandoned test runs', 2 * SECOND, logger, () =>
      interruptAbandonedRuns(db, { own: testRunner.running }),
    ),
    repeat('expiring rate limits', MINUTE, logger, () =>
      deleteEndedRateWindows(db).then(() => expireTierCalls(db)),
    ),
    repeat('expiring telemetry', HOUR, logger, () => expireTelemetry(db, settings.retentionDays)),
    repeat('queueing webhooks', SECOND, logger, () =>
      followAuditLog(db).then(() => requestReviews(services)),
    ),
    // Not awaited, or the next turn would wait for the slowest target.
    repeat('sending webhooks', SECOND / 2, logger, async () => void services.dispatcher.sendDue()),
    repeat('expiring webhook deliveries', HOUR, logger, () => expireDeliveries(db)),
  ];
  return () => Promise.all(stops.map((stop) => stop()));
}
