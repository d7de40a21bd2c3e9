import type { Database } from '@/db/database';
import { insertRequests } from '@/db/requests';
import type { Observation } from '@/lib/engine/observation';
import type { Tier } from '@/lib/providers/tier';
import { Flusher } from '@/lib/telemetry/flusher';
import type { Logger } from '@/lib/telemetry/logger';
import { settleAlerts } from './alerts/settle-alerts';
import { watchOutages } from './alerts/watch-outages';
import { watchDrift } from './drift/watch-drift';
import { type RequestRecord, toRecord } from './request-record';
import { rollUp } from './roll-up';

const FLUSH_AFTER_MS = 500;
const RECORDS_PER_COMMIT = 500;
/** While the database cannot be written, this many records wait. Later ones are dropped, never the requests. */
const MAX_WAITING = 50_000;

/** Records every run and validation, in batches and off the request's path. */
export class Recorder {
  private readonly waiting: RequestRecord[] = [];
  private readonly flusher = new Flusher(() => this.store(), FLUSH_AFTER_MS);
  private dropped = 0;

  constructor(private readonly parts: { db: Database; tiers: readonly Tier[]; logger: Logger }) {}

  record(observation: Observation): RequestRecord {
    const record = toRecord(observation, new Date(), this.parts.tiers);
    if (this.waiting.length < MAX_WAITING) this.waiting.push(record);
    else this.dropped++;
    this.flusher.soon();
    return record;
  }

  /** Stores what is waiting, and brings the alerts up to date. It never rejects, and tries again after a failure. */
  flush(): Promise<void> {
    return this.flusher.now();
  }

  private async store(): Promise<void> {
    const { db, logger } = this.parts;
    try {
      for (let left = this.waiting.length; left > 0; left -= RECORDS_PER_COMMIT) {
        const batch = this.waiting.slice(0, Math.min(left, RECORDS_PER_COMMIT));
        await db.transaction(async () => {
          await insertRequests(
            db,
            batch.map((record) => ({ request_id: record.request_id, at: record.at, record })),
          );
          await rollUp(db, batch);
          await watchDrift(db, batch);
          await watchOutages(db, batch);
        });
        this.waiting.splice(0, batch.length);
      }
      await settleAlerts(db);
      if (this.dropped > 0) logger.warn({ dropped: this.dropped }, 'telemetry was dropped');
      this.dropped = 0;
    } catch (error) {
      logger.error({ error, waiting: this.waiting.length }, 'telemetry could not be stored');
      this.flusher.soon();
    }
  }
}
