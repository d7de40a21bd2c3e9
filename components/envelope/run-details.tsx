import type { ReactNode } from 'react';
import { CardFooter } from '@/components/ui/card';
import { CopyableValue } from '@/components/ui/copy';
import type { Envelope } from '@/lib/engine/envelope';
import { Attempts } from './attempts';
import { formatCost, formatDuration } from './format';

interface RunDetailsProps {
  requestId: string;
  /** Missing when the request failed before it reached the engine. */
  meta: Envelope['meta'] | undefined;
}

/** What served a run and what it took, as the foot of the card that shows its outcome. */
export function RunDetails({ requestId, meta }: RunDetailsProps) {
  return (
    <CardFooter className="py-2 text-xs">
      <dl className="flex flex-wrap gap-x-5">
        {meta?.ref && (
          <Detail term="Prompt">
            <CopyableValue name="prompt reference" value={meta.ref} />
          </Detail>
        )}
        {meta?.tier && (
          <>
            <Detail term="Tier">
              <code className="wrap-anywhere">{meta.tier}</code>
            </Detail>
            <Detail term="Cost">{formatCost(meta.cost_usd)}</Detail>
            <Detail term="Time">{formatDuration(meta.latency_ms)}</Detail>
          </>
        )}
        <Detail term="Request">
          <CopyableValue name="request id" value={requestId} />
        </Detail>
      </dl>
      {meta && <Attempts attempts={meta.attempts} />}
    </CardFooter>
  );
}

function Detail({ term, children }: { term: string; children: ReactNode }) {
  return (
    <div className="flex min-h-6 max-w-full items-center gap-2">
      <dt className="shrink-0 text-muted">{term}</dt>
      <dd className="flex min-w-0 tabular-nums *:max-w-none">{children}</dd>
    </div>
  );
}
