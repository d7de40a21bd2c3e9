import { formatCost } from '@/components/envelope/format';
import { formatNumber } from '@/components/ui/format';
import type { Report } from '@/lib/health/reports/report';
import { counted } from '@/lib/text/counted';
import { formatLatency, formatShare } from './format';
import { NO_FIGURE } from './words';

interface Figure {
  term: string;
  value: string;
  detail: string;
}

function savingFigure(saving: Report['saving']): Figure {
  if (!saving) return { term: 'Saving', value: NO_FIGURE, detail: 'No priced calls to compare' };
  const { cost_usd, dearest_cost_usd } = saving;
  // Sums of the same prices in another order can differ in their last digits.
  const saved = Number((dearest_cost_usd - cost_usd).toFixed(9));
  const amount = Math.abs(saved);
  const value = formatCost(amount);
  if (saved === 0) return { term: 'Saving', value, detail: 'The same as the dearest tier alone' };
  const detail = `${formatShare(amount, dearest_cost_usd)} ${saved > 0 ? 'less' : 'more'} than the dearest tier alone`;
  return { term: 'Saving', value: saved > 0 ? value : `−${value}`, detail };
}

export function Headline({ totals, tiers, saving }: Report) {
  const { requests, statuses, failed, judged, repaired, cost_usd, latency_ms } = totals;
  const unpriced = tiers.filter((tier) => tier.cost_usd === null).length;
  const figures: Figure[] = [
    {
      term: 'Requests',
      value: formatNumber(requests),
      detail: `${formatShare(statuses.ok ?? 0, requests)} ended OK`,
    },
    {
      term: 'Validation failure rate',
      value: formatShare(failed, judged),
      detail:
        judged > 0
          ? `${formatNumber(failed)} of ${counted(judged, 'answer')}, ${counted(repaired, 'repair')} tried`
          : 'No answer from a model to check',
    },
    {
      term: 'Median latency',
      value: formatLatency(latency_ms.p50),
      detail: `p95 ${formatLatency(latency_ms.p95)}, p99 ${formatLatency(latency_ms.p99)}`,
    },
    {
      term: 'Cost',
      value: formatCost(cost_usd),
      detail:
        unpriced > 0 ? `Without ${counted(unpriced, 'unpriced tier')}` : 'Repairs and fallbacks included',
    },
    savingFigure(saving),
  ];
  return (
    <section aria-label="Totals">
      <dl className="grid grid-cols-2 gap-px overflow-hidden rounded-lg border bg-line shadow-xs lg:grid-cols-5">
        {figures.map(({ term, value, detail }) => (
          <div key={term} className="bg-surface px-4 py-3 max-lg:last:col-span-2">
            <dt className="text-muted text-xs">{term}</dt>
            <dd className="my-0.5 font-semibold text-xl tabular-nums tracking-tight">{value}</dd>
            <dd className="text-muted text-xs">{detail}</dd>
          </div>
        ))}
      </dl>
      <p className="mt-2 text-muted text-xs">
        The failure rate counts first answers that broke the contract, even those that a repair then put
        right.
      </p>
    </section>
  );
}
