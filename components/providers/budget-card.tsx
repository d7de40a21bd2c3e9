import { useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { formatCost } from '@/components/envelope/format';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { formatDollars } from '@/lib/providers/cost';
import type { ProviderStanding, TierStanding } from '@/lib/providers/describe-providers';
import { BudgetDialog } from './budget-dialog';

const NEARLY = 0.8;

interface BudgetCardProps {
  provider: ProviderStanding;
  /** Its tiers that have no price. */
  unpriced: TierStanding[];
}

export function BudgetCard({ provider, unpriced }: BudgetCardProps) {
  const { name, daily_usd: budget, spent_usd: spent, reserved_usd: reserved } = provider;
  const [editing, setEditing] = useState(false);
  const refusal = useRefusal('admin', 'set a budget');
  const share = budget === null ? 0 : spent >= budget ? 1 : spent / budget;
  const obstacle = budget === null ? unpriced.find((tier) => !tier.targeted_only) : undefined;
  const noPrice = obstacle && `${obstacle.model} has no price. Give it one in the providers file.`;

  return (
    <Card
      title={name}
      className="wrap-anywhere"
      badge={
        share >= NEARLY && (
          <Badge tone={share < 1 ? 'warning' : 'danger'}>{share < 1 ? 'Nearly used up' : 'Used up'}</Badge>
        )
      }
      actions={
        <Button size="sm" disabledReason={refusal ?? noPrice} onClick={() => setEditing(true)}>
          {budget === null ? 'Set a budget' : 'Edit budget'}
        </Button>
      }
    >
      <div className="flex flex-col gap-2 px-4 py-3">
        <p className="text-muted tabular-nums">
          <span className="font-semibold text-ink text-lg">{formatCost(spent)}</span>{' '}
          {budget !== null && `of ${formatDollars(budget)} `}spent today
        </p>
        {budget !== null && (
          <svg aria-hidden="true" className="h-1.5 w-full rounded-full bg-selected">
            <rect
              height="100%"
              width={`${share * 100}%`}
              className={cn(share < NEARLY ? 'fill-accent' : share < 1 ? 'fill-warning' : 'fill-danger')}
            />
          </svg>
        )}
        <p className="text-muted text-xs">
          {budget === null ? 'No daily budget.' : 'The budget starts again at 00:00 UTC.'}
          {budget !== null && reserved > 0 && ` Calls under way have reserved ${formatCost(reserved)}.`}
          {unpriced.length > 0 &&
            ` Models with no price are not ${budget === null ? 'counted' : 'called'}: ${unpriced.map(({ model }) => model).join(', ')}.`}
        </p>
      </div>
      {editing && <BudgetDialog provider={provider} onClose={() => setEditing(false)} />}
    </Card>
  );
}
