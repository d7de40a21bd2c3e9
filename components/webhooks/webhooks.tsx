import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import { useState } from 'react';
import { Toolbar } from '@/components/account/toolbar';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import type { Webhook } from '@/lib/webhooks/webhook';
import { DeliveryLog } from './delivery-log';
import { refreshAfter } from './refresh-after';
import { WebhookDialog } from './webhook-dialog';
import { WebhookTable } from './webhook-table';

export function Webhooks() {
  const query = useApi<{ webhooks: Webhook[] }>('/webhooks', {
    refetchInterval: ({ state }) =>
      refreshAfter(state.data?.webhooks.flatMap(({ last_delivery }) => last_delivery ?? [])),
  });
  const [creating, setCreating] = useState(false);

  return (
    <>
      <Toolbar text="Tell Slack or your own service about review requests, releases, rollbacks and alerts.">
        <Button variant="primary" onClick={() => setCreating(true)}>
          <Plus /> New webhook
        </Button>
      </Toolbar>
      <Loaded query={query}>
        {({ webhooks }) =>
          webhooks.length > 0 ? (
            <>
              <WebhookTable webhooks={webhooks} />
              <DeliveryLog webhooks={webhooks} />
            </>
          ) : (
            <EmptyState
              icon={WebhookIcon}
              title="No webhooks yet"
              description="Add the URL of a Slack incoming webhook, or of any service that takes signed JSON."
            />
          )
        }
      </Loaded>
      {creating && <WebhookDialog onClose={() => setCreating(false)} />}
    </>
  );
}
