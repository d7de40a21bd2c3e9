import semver from 'semver';
import { z } from 'zod';
import type { Database } from '@/db/database';
import { listLastReleases } from '@/db/releases';
import { listRollups, rankPrompts } from '@/db/rollups';
import type { Environment } from '@/lib/library/environments';
import { promptName } from '@/lib/library/names';
import { environmentSchema, type PromptId } from '@/lib/library/reference';
import { TRAFFIC } from '../request-record';
import { ALL_PROMPTS, SPAN_MS, startOf } from '../roll-up';
import { addTally, type Tally } from '../tally';
import { breakdownOf, breakdownSchema, figuresOf, figuresSchema } from './figures';

const RANGES = {
  '1h': { span: 'minute', points: 60 },
  '24h': { span: 'hour', points: 24 },
  '7d': { span: 'hour', points: 168 },
  '30d': { span: 'day', points: 30 },
  '1y': { span: 'day', points: 365 },
} as const;

const MAX_PROMPTS = 50;
const MAX_MARKERS = 200;

export const reportQuerySchema = z.object({
  range: z.enum(Object.keys(RANGES) as (keyof typeof RANGES)[]).default('24h'),
  traffic: z.enum(TRAFFIC).default('production'),
  environment: environmentSchema.optional().describe('All, if left out. Only production traffic has one.'),
});

export const reportSchema = breakdownSchema
  .extend({
    span: z.enum(['minute', 'hour', 'day']),
    totals: figuresSchema,
    series: z
      .array(figuresSchema.extend({ start: z.string() }))
      .describe('One point for each span, empty ones too.'),
    markers: z.array(
      z.object({
        at: z.string(),
        kind: z.enum(['release', 'rollback']),
        prompt: z.string(),
        version: z.string(),
        environment: environmentSchema,
      }),
    ),
    versions: z
      .array(figuresSchema.extend({ version: z.string() }))
      .describe('For one prompt, highest first.'),
    prompts: z
      .array(
        figuresSchema
          .pick({ requests: true, judged: true, failed: true, cost_usd: true })
          .extend({ agent: z.string(), variant: z.string() }),
      )
      .describe(`For all prompts, the ${MAX_PROMPTS} busiest.`),
  })
  .meta({ id: 'HealthReport' });

export type Report = z.infer<typeof reportSchema>;

async function markersOf(
  db: Database,
  since: string,
  environment?: Environment,
  prompt?: PromptId,
): Promise<Report['markers']> {
  const markers: Report['markers'] = [];
  for (const kind of ['release', 'rollback'] as const) {
    const by = kind === 'release' ? 'made' : 'rolled_back';
    for (const release of (
      await listLastReleases(db, by, { since, environment, prompt }, MAX_MARKERS)
    ).reverse()) {
      const at = (kind === 'rollback' && release.rolled_back) || release.created;
      markers.push({
        prompt: promptName(release),
        version: release.version,
        environment: release.environment,
        kind,
        at,
      });
    }
  }
  return markers.sort((a, b) => a.at.localeCompare(b.at)).slice(-MAX_MARKERS);
}

function sumBy<Row extends { tally: unknown }>(rows: Row[], keyOf: (row: Row) => string): Map<string, Tally> {
  const sums = new Map<string, Tally>();
  for (const row of rows) sums.set(keyOf(row), addTally(sums.get(keyOf(row)) ?? {}, row.tally as Tally));
  return sums;
}

/** The health of one prompt or of all, read from the rollups alone, so its cost does not grow with traffic. */
export async function reportHealth(
  db: Database,
  { range, traffic, environment }: z.infer<typeof reportQuerySchema>,
  prompt?: PromptId,
): Promise<Report> {
  const { span, points } = RANGES[range];
  const now = Date.now();
  const startAt = (index: number) => startOf(span, now - (points - 1 - index) * SPAN_MS[span]);
  const window = {
    span,
    traffic,
    from: startAt(0),
    environment: traffic === 'production' ? environment : undefined,
  };

  const rows = await listRollups(db, window, prompt ?? ALL_PROMPTS);
  const byStart = sumBy(rows, (row) => row.start);
  const total = [...byStart.values()].reduce(addTally, {});
  const byVersion = prompt ? [...sumBy(rows, (row) => row.version)] : [];
  return {
    span,
    totals: figuresOf(total),
    ...breakdownOf(total),
    series: Array.from({ length: points }, (_, index) => {
      const start = startAt(index);
      return { start, ...figuresOf(byStart.get(start) ?? {}) };
    }),
    markers: await markersOf(db, window.from, environment, prompt),
    versions: byVersion
      .sort(([a], [b]) => semver.rcompare(a, b))
      .map(([version, tally]) => ({ version, ...figuresOf(tally) })),
    prompts: prompt ? [] : await rankPrompts(db, window, MAX_PROMPTS),
  };
}
