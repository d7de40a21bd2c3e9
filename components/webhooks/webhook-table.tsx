import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { SettingsTable } from '@/components/account/settings-table';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { FormDialog } from '@/components/api/form-dialog';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Time } from '@/components/ui/time';
import { EVENT_LABELS, EVENTS } from '@/lib/webhooks/events';
import type { Webhook } from '@/lib/webhooks/webhook';
import { DeliveryBadge } from './delivery-badge';
import { FORMAT_LABELS, WebhookDialog } from './webhook-dialog';

export function WebhookTable({ webhooks }: { webhooks: Webhook[] }) {
  const [open, setOpen] = useState<{ webhook: Webhook; Dialog: typeof DeleteWebhook }>();
  const write = useMutation({ mutationFn: (call: Parameters<typeof callApi>) => callApi(...call) });

  function actionsFor(webhook: Webhook) {
    const { id, paused } = webhook;
    return [
      {
        label: 'Send test',
        obstacle: paused ? 'Resume it first.' : undefined,
        act: () => write.mutate([`/webhooks/${id}/test`, { method: 'POST' }]),
      },
      { label: 'Edit', act: () => setOpen({ webhook, Dialog: WebhookDialog }) },
      {
        label: paused ? 'Resume' : 'Pause',
        act: () => write.mutate([`/webhooks/${id}`, { method: 'PATCH', body: { paused: !paused } }]),
      },
      { label: 'Delete', act: () => setOpen({ webhook, Dialog: DeleteWebhook }) },
    ];
  }

  return (
    <>
      <SettingsTable label="Webhooks" columns={['Webhook', 'Last delivery']}>
        {webhooks.map((webhook) => (
          <tr key={webhook.id}>
            <th scope="row">
              <bdi className="font-medium">{webhook.name}</bdi>{' '}
              {webhook.paused && <Badge tone="warning">Paused</Badge>}
              <div className="text-muted text-xs">
                <code>{webhook.host}</code> · {FORMAT_LABELS[webhook.format]} ·{' '}
                {webhook.events.length === EVENTS.length
                  ? 'All events'
                  : webhook.events.map((type) => EVENT_LABELS[type]).join(', ')}
              </div>
            </th>
            <td className="text-muted max-md:w-full">
              {webhook.last_delivery ? (
                <>
                  <DeliveryBadge delivery={webhook.last_delivery} />{' '}
                  <Time value={webhook.last_delivery.created} />
                </>
              ) : (
                'Nothing sent yet'
              )}
            </td>
            <td>
              {actionsFor(webhook).map(({ label, obstacle, act }, place) => (
                <Button
                  // biome-ignore lint/suspicious/noArrayIndexKey: Pause keeps the focus as it becomes Resume.
                  key={place}
                  variant="ghost"
                  size="sm"
                  aria-label={`${label}: ${webhook.name}`}
                  disabledReason={obstacle}
                  onClick={act}
                >
                  {label}
                </Button>
              ))}
            </td>
          </tr>
        ))}
      </SettingsTable>
      <ErrorNotice error={write.error} />
      {open && <open.Dialog webhook={open.webhook} onClose={() => setOpen(undefined)} />}
    </>
  );
}

function DeleteWebhook({ webhook, onClose }: { webhook: Webhook; onClose: () => void }) {
  return (
    <FormDialog
      title="Delete this webhook?"
      submitLabel="Delete"
      submit={() => callApi(`/webhooks/${webhook.id}`, { method: 'DELETE' })}
      onClose={onClose}
    >
      <p className="wrap-anywhere">
        Nothing more is sent to <bdi className="font-medium">{webhook.name}</bdi>. Its URL, its secret and its
        deliveries are deleted too. To stop it only for a while, pause it.
      </p>
    </FormDialog>
  );
}
