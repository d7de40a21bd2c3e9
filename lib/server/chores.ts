import type { Services } from '@/lib/api/services';
import { expireCaptures } from '@/lib/health/capture/window';
import { expireTelemetry } from '@/lib/health/expire';
import { repeat } from './repeat';
import type { Settings } from './settings';

const SECOND = 1000;
const HOUR = 3600 * SECOND;

/** Starts the server's background work, which commands never do. Gives a function that stops it. */
export function startChores(services: Services, settings: Settings): () => Promise<unknown> {
  const { db, logger, recorder } = services;
  const stops = [
    repeat('settling alerts', 5 * SECOND, logger, () => recorder.flush()),
    repeat('expiring captures', 5 * SECOND, logger, () => expireCaptures(db)),
    repeat('expiring telemetry', HOUR, logger, () => expireTelemetry(db, settings.retentionDays)),
  ];
  return () => Promise.all(stops.map((stop) => stop()));
}
