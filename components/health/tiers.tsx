import { formatCost } from '@/components/envelope/format';
import { Card, CardFooter } from '@/components/ui/card';
import { formatNumber } from '@/components/ui/format';
import type { Report } from '@/lib/health/reports/report';
import { counted } from '@/lib/text/counted';
import { FigureTable, ShareBar } from './figure-table';
import { formatShare } from './format';

function Share({ amount, part, whole }: { amount: string; part: number; whole: number }) {
  return (
    <>
      <ShareBar part={part} whole={whole}>
        {formatShare(part, whole)}
      </ShareBar>
      <div className="text-muted text-xs">{amount}</div>
    </>
  );
}

export function Tiers({ tiers, totals, saving }: Report) {
  const allServed = tiers.reduce((sum, { served }) => sum + served, 0);
  return (
    <Card title="Tiers" className="grow">
      {tiers.length === 0 ? (
        <p className="m-auto px-4 py-6 text-muted">No request reached a tier.</p>
      ) : (
        <FigureTable
          label="Requests and cost by tier"
          rows={tiers}
          keyOf={({ tier }) => tier}
          columns={[
            [
              'Tier',
              ({ tier, attempts, tokens }) => (
                <>
                  <code>{tier}</code>
                  <div className="text-muted text-xs">
                    {counted(attempts, 'call')}, {counted(tokens, 'token')}
                  </div>
                </>
              ),
            ],
            [
              'Served',
              ({ served }) => <Share amount={formatNumber(served)} part={served} whole={allServed} />,
            ],
            [
              'Cost',
              ({ cost_usd }) =>
                cost_usd === null ? (
                  'No price'
                ) : (
                  <Share amount={formatCost(cost_usd)} part={cost_usd} whole={totals.cost_usd} />
                ),
            ],
          ]}
        />
      )}
      {saving && (
        <CardFooter className="mt-auto text-muted text-xs">
          The requests that can be compared cost {formatCost(saving.cost_usd)}, repairs and fallbacks
          included. One call each to the dearest tier would have cost {formatCost(saving.dearest_cost_usd)}.
        </CardFooter>
      )}
    </Card>
  );
}
