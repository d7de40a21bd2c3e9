import { setImmediate as nextTurn } from 'node:timers/promises';
import { findOpenWindow, insertCapture, listCaptures } from '@/db/captures';
import type { Database } from '@/db/database';
import type { Observation, Rejection } from '@/lib/engine/observation';
import type { Environment } from '@/lib/library/environments';
import type { Logger } from '@/lib/telemetry/logger';
import { contentOf, MAX_CAPTURES } from './capture';

/** While the database is slow, this many failures wait in memory. Later ones are not captured. */
const MAX_WAITING = 200;

/** Keeps applications' failing outputs for the prompts that have capture on, after they are answered. */
export class CaptureCollector {
  private readonly waiting = new Set<Promise<unknown>>();

  constructor(private readonly parts: { db: Database; logger: Logger }) {}

  observe(observation: Observation): void {
    const { origin, rejections } = observation;
    const [first] = rejections;
    if (!first || origin === 'test' || origin === 'playground' || this.waiting.size >= MAX_WAITING) return;
    const work: Promise<unknown> = this.keep(observation, origin, first)
      .catch((error: unknown) => this.parts.logger.error({ error }, 'a capture could not be stored'))
      .finally(() => this.waiting.delete(work));
    this.waiting.add(work);
  }

  async flush(): Promise<void> {
    await Promise.all(this.waiting);
  }

  private async keep(observation: Observation, environment: Environment, first: Rejection): Promise<void> {
    const { db } = this.parts;
    const { prompt, envelope } = observation;
    const isWanted = async () =>
      (await findOpenWindow(db, prompt)) && (await listCaptures(db, prompt)).length < MAX_CAPTURES;

    await nextTurn();
    // Asked twice, so that a prompt with capture off never takes the write lock.
    if (!(await isWanted())) return;
    await db.transaction(async () => {
      if (!(await isWanted())) return;
      const content = contentOf(observation);
      await insertCapture(db, {
        agent: prompt.agent,
        variant: prompt.variant,
        request_id: envelope.request_id,
        at: new Date().toISOString(),
        version: prompt.version,
        environment,
        status: envelope.status,
        failed_level: first.level,
        has_input: content.input !== null,
        in_suite: false,
        content,
      });
    });
  }
}
