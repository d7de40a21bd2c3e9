import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useHasRole } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { formatCost, formatDuration } from '@/components/envelope/format';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import type { ConnectionTest } from '@/lib/engine/test-connection';
import type { TierStanding } from '@/lib/providers/describe-providers';
import { Limits, Prices } from './tier-facts';
import { FAILURE_NAMES, TierHealth } from './tier-health';

const OUTCOMES: Record<ConnectionTest['outcome'], string> = {
  ...FAILURE_NAMES,
  ok: 'Connected',
  empty: 'Empty answer',
  budget: 'Over budget',
  unknown: 'Not tested',
};

interface TierListProps {
  title: string;
  note: string;
  tiers: TierStanding[];
  numbered?: boolean;
}

export function TierList({ title, note, tiers, numbered }: TierListProps) {
  if (tiers.length === 0) return null;
  return (
    <Card title={title} badge={<span className="text-muted text-xs">{note}</span>}>
      <ol className="divide-y">
        {tiers.map((tier, index) => (
          <TierRow
            key={tier.name}
            tier={tier}
            rank={numbered && <Badge className="tabular-nums">{index + 1}</Badge>}
          />
        ))}
      </ol>
    </Card>
  );
}

function TierRow({ tier, rank }: { tier: TierStanding; rank: ReactNode }) {
  const { provider, model, capabilities } = tier;
  const isAdmin = useHasRole('admin');
  const test = useMutation({
    mutationFn: () =>
      callApi<ConnectionTest>(`/providers/${provider}/test`, { method: 'POST', body: { model } }),
  });
  const busy = test.isPending ? 'Waiting for the model’s answer.' : undefined;
  const abilities = [
    capabilities.structured_output && 'structured output',
    capabilities.prefill && 'prefill',
  ];

  return (
    <li aria-label={tier.name} className="px-4 py-3">
      <div className="grid grid-cols-2 items-start gap-x-4 gap-y-2 xl:grid-cols-[3fr_3fr_2fr_3fr_auto]">
        <div className="flex min-w-0 items-start gap-2 max-xl:col-span-2">
          {rank}
          <div className="wrap-anywhere min-w-0">
            <h3 className="font-medium">{model}</h3>
            <p className="text-muted text-xs">{[provider, ...abilities].filter(Boolean).join(' · ')}</p>
          </div>
        </div>
        <Prices price={tier.price} />
        <Limits tier={tier} />
        <TierHealth health={tier.health} />
        <Button
          size="sm"
          className="justify-self-start xl:w-28"
          disabledReason={isAdmin ? busy : 'Only an admin can test a connection: it makes a paid call.'}
          onClick={() => test.mutate()}
        >
          {busy ? 'Testing…' : 'Test connection'}
        </Button>
      </div>
      <div role="status" className="not-empty:mt-2">
        {test.data && <TestOutcome {...test.data} />}
        <ErrorNotice error={test.error} />
      </div>
    </li>
  );
}

function TestOutcome({ outcome, message, latency_ms, cost_usd }: ConnectionTest) {
  const cost = cost_usd === null ? '' : ` and cost ${formatCost(cost_usd)}`;
  return (
    <Callout tone={outcome === 'ok' ? 'success' : 'danger'} title={`${OUTCOMES[outcome]}.`}>
      {message} {outcome === 'ok' && `It took ${formatDuration(latency_ms)}${cost}.`}
    </Callout>
  );
}
