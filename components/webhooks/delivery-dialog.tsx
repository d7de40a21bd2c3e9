import { formatDuration } from '@/components/envelope/format';
import { CodeBlock } from '@/components/ui/code-block';
import { CopyableValue } from '@/components/ui/copy';
import { Dialog } from '@/components/ui/dialog';
import type { Delivery } from '@/lib/webhooks/delivery';
import { DeliveryBadge } from './delivery-badge';

// Retries are seconds apart, which "just now" would hide.
const exactly = (time: string) => new Date(time).toLocaleString();

export function DeliveryDialog({ delivery, onClose }: { delivery: Delivery; onClose: () => void }) {
  const { id, message_id, message, attempts, next_attempt } = delivery;
  return (
    <Dialog title={`Delivery ${id}`} onClose={onClose}>
      <div className="flex flex-col gap-3 overflow-y-auto px-4 pt-1 pb-4">
        <div className="flex items-center gap-3">
          <DeliveryBadge delivery={delivery} />
          <CopyableValue name="message id" value={message_id} />
        </div>
        <ol aria-label="Attempts" className="divide-y rounded-md border *:px-3 *:py-1.5">
          {attempts.map(({ at, http_status, error, latency_ms }) => (
            <li key={at}>
              <div className="wrap-anywhere">{error ?? `The receiver answered ${http_status}.`}</div>
              <div className="text-muted text-xs">
                {exactly(at)} · {formatDuration(latency_ms)}
              </div>
            </li>
          ))}
          {next_attempt && (
            <li className="text-muted">The next attempt is due on {exactly(next_attempt)}.</li>
          )}
        </ol>
        <CodeBlock label="The message" className="shrink-0">
          {JSON.stringify(message, null, 2)}
        </CodeBlock>
      </div>
    </Dialog>
  );
}
