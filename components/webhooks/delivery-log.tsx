import { keepPreviousData, useMutation } from '@tanstack/react-query';
import { Send } from 'lucide-react';
import { useState } from 'react';
import { SettingsTable } from '@/components/account/settings-table';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { Loaded } from '@/components/api/loaded';
import { useApi, withQuery } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/controls';
import { EmptyState } from '@/components/ui/empty-state';
import { Pager, usePage } from '@/components/ui/pager';
import { Time } from '@/components/ui/time';
import { useUrlChoice } from '@/components/ui/use-url-choice';
import type { Delivery, DeliveryList } from '@/lib/webhooks/delivery';
import { DELIVERY_RETENTION_DAYS, EVENT_LABELS } from '@/lib/webhooks/events';
import type { Webhook } from '@/lib/webhooks/webhook';
import { DeliveryBadge } from './delivery-badge';
import { DeliveryDialog } from './delivery-dialog';
import { refreshAfter } from './refresh-after';

const PAGE_SIZE = 20;
const STATUSES = {
  '': 'Any status',
  pending: 'Queued or retrying',
  delivered: 'Delivered',
  failed: 'Failed',
};

/** A deleted webhook is no longer among the options, and so filters nothing. */
function useFilter(name: string, label: string, options: Record<string, string>, onChange: () => void) {
  const choice = useUrlChoice(name, options, '');
  function onValueChange(next: string) {
    choice.onValueChange(next);
    onChange();
  }
  return { ...choice, 'aria-label': label, onValueChange };
}

export function DeliveryLog({ webhooks }: { webhooks: Webhook[] }) {
  const [page, setPage] = usePage();
  // A key that is a plain number would be listed before "All webhooks".
  const names = Object.fromEntries([
    ['', 'All webhooks'],
    ...webhooks.map(({ id, name }) => [`w${id}`, name]),
  ]);
  const webhook = useFilter('webhook', 'Webhook', names, () => setPage(1));
  const status = useFilter('status', 'Status', STATUSES, () => setPage(1));
  const filter = { webhook: webhook.value.slice(1), status: status.value, offset: (page - 1) * PAGE_SIZE };
  const query = useApi<DeliveryList>(withQuery('/webhook-deliveries', { ...filter, limit: PAGE_SIZE }), {
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => refreshAfter(state.data?.deliveries),
  });

  return (
    <section className="mt-2 flex flex-col gap-3">
      <div className="flex flex-wrap items-end justify-between gap-3">
        <div>
          <h2 className="font-semibold">Deliveries</h2>
          <p className="text-muted text-xs">
            Kept for {DELIVERY_RETENTION_DAYS} days. Failures are retried for a day.
          </p>
        </div>
        <div className="grid w-full grid-cols-2 gap-2 sm:w-88">
          <Select {...webhook} />
          <Select {...status} />
        </div>
      </div>
      <Loaded query={query}>
        {({ deliveries, has_more }) => (
          <>
            {deliveries.length > 0 ? (
              <DeliveryTable deliveries={deliveries} webhooks={webhooks} />
            ) : Object.values(filter).some(Boolean) ? (
              <EmptyState
                icon={Send}
                title="No such deliveries"
                description="Choose another webhook or status."
              />
            ) : (
              <EmptyState
                icon={Send}
                title="No deliveries yet"
                description="Send a test to see that a webhook works."
              />
            )}
            <Pager label="Pages of deliveries" page={page} hasNext={has_more} onTurn={setPage} />
          </>
        )}
      </Loaded>
    </section>
  );
}

function DeliveryTable({ deliveries, webhooks }: { deliveries: Delivery[]; webhooks: Webhook[] }) {
  const [shownId, show] = useState<number>();
  const shown = deliveries.find(({ id }) => id === shownId);
  const redeliver = useMutation({
    mutationFn: (id: number) => callApi(`/webhook-deliveries/${id}/redeliver`, { method: 'POST' }),
  });
  const busy = redeliver.isPending ? 'Working…' : undefined;
  return (
    <>
      <ErrorNotice error={redeliver.error} />
      <SettingsTable label="Deliveries" columns={['Event', 'Status', 'Queued']}>
        {deliveries.map((delivery) => {
          const { id, message, attempts } = delivery;
          const webhook = webhooks.find((each) => each.id === delivery.webhook_id);
          const error = attempts.at(-1)?.error;
          return (
            <tr key={id}>
              <th scope="row">
                <span className="font-medium">{EVENT_LABELS[message.type]}</span>{' '}
                {message.type !== 'webhook.test' && message.data.subject}
                <div className="text-muted text-xs">
                  To <bdi>{webhook?.name}</bdi>
                </div>
                {error && <div className="text-xs">{error}</div>}
              </th>
              <td>
                <DeliveryBadge delivery={delivery} />
              </td>
              <td className="text-muted">
                <Time value={delivery.created} />
              </td>
              <td className="max-md:w-full">
                <Button
                  variant="ghost"
                  size="sm"
                  aria-label={`Details of delivery ${id}`}
                  onClick={() => show(id)}
                >
                  Details
                </Button>
                <Button
                  variant="ghost"
                  size="sm"
                  aria-label={`Redeliver delivery ${id}`}
                  disabledReason={webhook?.paused ? 'Resume its webhook first.' : busy}
                  onClick={() => redeliver.mutate(id)}
                >
                  Redeliver
                </Button>
              </td>
            </tr>
          );
        })}
      </SettingsTable>
      {shown && <DeliveryDialog delivery={shown} onClose={() => show(undefined)} />}
    </>
  );
}
