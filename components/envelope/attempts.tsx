import { ChevronRight } from 'lucide-react';
import { Badge } from '@/components/ui/badge';
import type { Attempt } from '@/lib/engine/envelope';
import { counted } from '@/lib/text/counted';
import { formatDuration } from './format';

export const OUTCOMES: Record<Attempt['outcome'], string> = {
  ok: 'valid output',
  invalid_output: 'invalid output',
  truncated: 'cut off at the token limit',
  empty: 'empty reply',
  refused: 'declined',
  auth: 'credential or credit refused',
  rate_limit: 'rate limited',
  timeout: 'timed out',
  unavailable: 'unavailable',
  rejected: 'request rejected',
  cancelled: 'cancelled',
};

/** The calls behind a run. A single call needs no account of itself. */
export function Attempts({ attempts }: { attempts: Attempt[] }) {
  if (attempts.length < 2) return null;
  return (
    <details className="group mt-1.5">
      <summary className="flex min-h-6 w-fit cursor-pointer list-none items-center gap-1.5 rounded-sm text-muted hover:text-ink">
        <ChevronRight className="size-3.5 group-open:rotate-90" />
        {counted(attempts.length, 'attempt')}
        {new Set(attempts.map(({ tier }) => tier)).size > 1 && <Badge tone="warning">Fallback</Badge>}
        {attempts.some(({ repair }) => repair) && <Badge tone="warning">Repair</Badge>}
      </summary>
      <ol className="mt-1 list-decimal space-y-1 pl-5 text-muted">
        {attempts.map(({ tier, outcome, repair, failed_level, latency_ms }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: an attempt has no identity but its place.
          <li key={index} className="wrap-anywhere">
            <code className="text-ink">{tier}</code>
            {repair && ', repair'}: {OUTCOMES[outcome]}
            {failed_level && ` (${failed_level})`}, {formatDuration(latency_ms)}
          </li>
        ))}
      </ol>
    </details>
  );
}
