// Writes 30 days of releases and requests.
import type { Database } from '@/db/database';
import { insertRelease } from '@/db/releases';
import { insertRequests } from '@/db/requests';
import { insertVersion } from '@/db/versions';
import { draftSchema } from '@/lib/gate/changes/draft';
import { watchDrift } from '@/lib/health/drift/watch-drift';
import { expireTelemetry } from '@/lib/health/expire';
import type { RequestRecord } from '@/lib/health/request-record';
import { rollUp, SPAN_MS, startOf } from '@/lib/health/roll-up';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { pick, type SamplePrompt, sampleRequest } from './traffic';

const DAYS = 30;
const PERIOD_MS = 6 * SPAN_MS.hour;
const PERIODS = (DAYS * SPAN_MS.day) / PERIOD_MS;

const AGENTS = 'support billing search sales legal hiring docs travel risk reviews'.split(' ');
const VARIANTS = ['triage', 'extract', 'reply', 'classify', 'rewrite'];

async function release(db: Database, prompt: SamplePrompt, minor: number, time: number): Promise<void> {
  prompt.version = `1.${minor}.0`;
  const { agent, variant, version } = prompt;
  const { new_schema: _, ...content } = draftSchema.parse({
    agent,
    variant,
    version,
    system: 'A sample prompt.',
    user_template: '{{text}}',
    owner: agent,
    model_target: '*',
    token_budget: 4000,
    changelog: 'A sample version.',
  });
  const created = new Date(time).toISOString();
  const { id } = await insertVersion(db, { ...content, created });
  for (const environment of ENVIRONMENTS) {
    await insertRelease(db, { version_id: id, environment, kind: 'change', created });
  }
}

/**
 * Sums by the minute expire after a day, and by the hour after eight. Rolling older requests up at the start
 * of their hour or day leaves the same rows in the end, without first writing a million that expire.
 */
function coarsen(record: RequestRecord, now: number): RequestRecord {
  const time = Date.parse(record.at);
  const days = (now - time) / SPAN_MS.day;
  return days > 1 ? { ...record, at: startOf(days > 8 ? 'day' : 'hour', time) } : record;
}

/** Every six hours one prompt gets a new version. The last is the busiest prompt's, and it fails more often. */
export async function fill(db: Database, count: number) {
  const now = Date.now();
  const startAt = (period: number) => now - (PERIODS - period) * PERIOD_MS;
  const prompts = VARIANTS.flatMap((variant) =>
    AGENTS.map((agent): SamplePrompt => ({ agent, variant, version: '', failureRate: 0.02 })),
  );
  for (const prompt of prompts) await release(db, prompt, 0, startAt(-1));

  const requestIds: string[] = [];
  for (let period = 0; period < PERIODS; period++) {
    const left = PERIODS - 1 - period;
    const changed = prompts[left % prompts.length] as SamplePrompt;
    await release(db, changed, Math.floor(period / prompts.length) + 1, startAt(period));
    if (left === 0) changed.failureRate = 0.2;

    const size = Math.floor((count * (period + 1)) / PERIODS) - Math.floor((count * period) / PERIODS);
    const records = Array.from({ length: size }, (_, index) =>
      sampleRequest(pick(prompts), startAt(period) + (index * PERIOD_MS) / size),
    );
    await db.transaction(async () => {
      await insertRequests(
        db,
        records.map((record) => ({ request_id: record.request_id, at: record.at, record })),
      );
      await rollUp(
        db,
        records.map((record) => coarsen(record, now)),
      );
      if (left * PERIOD_MS < SPAN_MS.day) await watchDrift(db, records);
    });
    if (records[0]) requestIds.push(records[0].request_id);
  }
  await expireTelemetry(db, DAYS, now);
  return { busiest: prompts[0] as SamplePrompt, requestIds };
}
