import { formatDollars } from '@/lib/providers/cost';
import type { TierStanding } from '@/lib/providers/describe-providers';

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumFractionDigits: 2 }).format;

const DETAIL = 'text-muted text-xs';

export function Prices({ price }: Pick<TierStanding, 'price'>) {
  if (!price) {
    return (
      <div className="min-w-0">
        <p>No price</p>
        <p className={DETAIL}>Its cost is not counted</p>
      </div>
    );
  }
  const { input, output, cache_read, cache_write, long_prompt } = price;
  return (
    <div className="min-w-0 tabular-nums">
      <p>
        {formatDollars(input)} in, {formatDollars(output)} out{' '}
        <span className={`${DETAIL} whitespace-nowrap`}>per 1M tokens</span>
      </p>
      <p className={DETAIL}>
        Cache: {formatDollars(cache_read)} read, {formatDollars(cache_write)} write
      </p>
      {long_prompt && (
        <p className={DETAIL}>
          ×{long_prompt.multiplier} above {compact(long_prompt.above)} tokens
        </p>
      )}
    </div>
  );
}

export function Limits({ tier }: { tier: TierStanding }) {
  const { requests_per_minute: requests, tokens_per_minute: tokens } = tier.rate_limit;
  const limits = [requests && `${compact(requests)} requests`, tokens && `${compact(tokens)} tokens`];
  const rate = limits.filter(Boolean).join(' and ');
  return (
    <div className="min-w-0 tabular-nums">
      <p>{compact(tier.context_tokens)} context</p>
      <p className={DETAIL}>{rate ? `${rate} a minute` : 'No rate limit set'}</p>
    </div>
  );
}
