import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { listAlerts } from '@/db/alerts';
import type { Database } from '@/db/database';
import { promptName } from '@/lib/library/names';
import { alertSchema } from './alerts/alert';
import type { RequestRecord } from './request-record';

/** Every label's value lives until a restart, so versions beyond this many share the label `other`. */
const MAX_VERSIONS = 500;
const LATENCY_BUCKETS_S = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 20, 45, 90];

// These watch the process, and cannot be stopped, so there is one set however many services it builds.
const processMetrics = new Registry();
collectDefaultMetrics({ register: processMetrics });

export type Metrics = ReturnType<typeof createMetrics>;

/** What this process has served since it started, for Prometheus. */
export function createMetrics(db: Database) {
  const registry = Registry.merge([processMetrics]);
  const registers = [registry];
  const counter = <Label extends string>(name: string, help: string, labelNames: readonly Label[]) =>
    new Counter({ name: `promptgate_${name}_total`, help, labelNames, registers });

  const release = ['prompt', 'version', 'environment'] as const;
  const requests = counter('requests', 'Runs and validations.', [...release, 'kind', 'status']);
  const judged = counter(
    'judged_outputs',
    "Requests whose model's output was held to the contract.",
    release,
  );
  const failures = counter('validation_failures', 'Requests whose first output broke it.', [
    ...release,
    'level',
  ]);
  const repairs = counter('repairs', 'Requests for which a repair was tried.', release);
  const attempts = counter('attempts', 'Calls to a tier.', ['tier', 'traffic', 'outcome']);
  const tokens = counter('tokens', 'Tokens used.', ['tier', 'traffic', 'type']);
  const cost = counter('cost_usd', 'US dollars spent on tiers with a known price.', ['tier', 'traffic']);
  const latency = new Histogram({
    name: 'promptgate_run_duration_seconds',
    help: 'The time that a run took, over all its attempts.',
    labelNames: ['prompt', 'environment'],
    buckets: LATENCY_BUCKETS_S,
    registers,
  });
  new Gauge({
    name: 'promptgate_open_alerts',
    help: 'Alerts that are open now.',
    labelNames: ['kind'],
    registers,
    async collect() {
      const open = await listAlerts(db, { status: 'open' });
      for (const kind of alertSchema.shape.kind.options) {
        this.set({ kind }, open.filter((alert) => alert.kind === kind).length);
      }
    },
  });

  const known = new Set<string>();
  function namesOf(record: RequestRecord) {
    const names = { prompt: promptName(record), version: record.version };
    const key = `${names.prompt} ${names.version}`;
    if (known.size < MAX_VERSIONS) known.add(key);
    return known.has(key) ? names : { prompt: 'other', version: 'other' };
  }

  function countSpending({ traffic, attempts: made }: RequestRecord): void {
    for (const { tier, outcome, tokens: used, cost_usd } of made) {
      attempts.inc({ tier, traffic, outcome });
      for (const [type, count] of Object.entries(used)) tokens.inc({ tier, traffic, type }, count);
      if (cost_usd !== null) cost.inc({ tier, traffic }, cost_usd);
    }
  }

  return {
    count(record: RequestRecord): void {
      countSpending(record);
      // Tests and the playground have no environment. They run drafts, whose names anyone can make up.
      const { environment, kind, status, failed_level: level } = record;
      if (!environment) return;
      const labels = { ...namesOf(record), environment };
      requests.inc({ ...labels, kind, status });
      if (record.judged) judged.inc(labels);
      if (record.judged && level) failures.inc({ ...labels, level });
      if (record.repaired) repairs.inc(labels);
      if (kind === 'run') latency.observe({ prompt: labels.prompt, environment }, record.latency_ms / 1000);
    },
    scrape: async () => ({ type: registry.contentType, text: await registry.metrics() }),
  };
}
