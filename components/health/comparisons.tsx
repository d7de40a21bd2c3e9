'use client';

import { formatCost } from '@/components/envelope/format';
import { promptHref } from '@/components/shell/hrefs';
import { Card } from '@/components/ui/card';
import { formatNumber } from '@/components/ui/format';
import { Link } from '@/components/ui/link';
import type { Report } from '@/lib/health/reports/report';
import { promptName } from '@/lib/library/names';
import { type Column, FigureTable, ShareBar } from './figure-table';
import { useFilters } from './filters';
import { formatLatency, formatShare } from './format';

type Counts = Pick<Report['totals'], 'requests' | 'judged' | 'failed'>;

const rateOf = ({ failed, judged }: Counts) => (judged > 0 ? failed / judged : 0);

/** Bars are drawn against the worst row, but never against so little that a healthy rate fills one. */
const LEAST_FULL_BAR = 0.1;

function countColumns(rows: Counts[]): Column<Counts>[] {
  const worst = Math.max(LEAST_FULL_BAR, ...rows.map(rateOf));
  return [
    ['Requests', ({ requests }) => formatNumber(requests)],
    [
      'Failure rate',
      (row) => (
        <ShareBar part={rateOf(row)} whole={worst}>
          {formatShare(row.failed, row.judged)}
        </ShareBar>
      ),
    ],
    ['Failed', ({ failed }) => formatNumber(failed)],
  ];
}

export function Versions({ versions }: Pick<Report, 'versions'>) {
  return (
    <Card title="Versions">
      <FigureTable
        label="Figures by version"
        rows={versions}
        keyOf={({ version }) => version}
        columns={[
          ['Version', ({ version }) => <code>{version}</code>],
          ...countColumns(versions),
          ['Repairs', ({ repaired }) => formatNumber(repaired)],
          ['Ended OK', ({ statuses, requests }) => formatShare(statuses.ok ?? 0, requests)],
          ['p50', ({ latency_ms }) => formatLatency(latency_ms.p50)],
          ['p95', ({ latency_ms }) => formatLatency(latency_ms.p95)],
          ['p99', ({ latency_ms }) => formatLatency(latency_ms.p99)],
          ['Cost per request', ({ cost_usd, requests }) => formatCost(cost_usd / requests)],
        ]}
      />
    </Card>
  );
}

export function BusiestPrompts({ prompts }: Pick<Report, 'prompts'>) {
  const { filters } = useFilters();
  return (
    <Card title="Busiest prompts">
      <FigureTable
        label="Figures by prompt"
        rows={prompts}
        keyOf={promptName}
        columns={[
          [
            'Prompt',
            (prompt) => (
              <Link
                href={promptHref(prompt, { tab: 'health', ...filters })}
                className="font-medium hover:underline"
              >
                {promptName(prompt)}
              </Link>
            ),
          ],
          ...countColumns(prompts),
          ['Cost', ({ cost_usd }) => formatCost(cost_usd)],
        ]}
      />
    </Card>
  );
}
