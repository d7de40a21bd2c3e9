'use client';

import { keepPreviousData } from '@tanstack/react-query';
import { Loaded } from '@/components/api/loaded';
import { useApi, withQuery } from '@/components/api/use-api';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Pager, usePage } from '@/components/ui/pager';
import { Time } from '@/components/ui/time';
import type { Alert } from '@/lib/health/alerts/alert';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { LIVE } from '../refresh';
import { AlertTitle } from './alert-title';

const PAGE_SIZE = 10;

const ENDINGS: Record<NonNullable<Alert['resolution']>, string> = {
  recovered: 'Recovered',
  rolled_back: 'Rolled back',
  replaced: 'Replaced by another version',
  accepted: 'Accepted',
};

function ClosedAlert({ alert }: { alert: Alert }) {
  const { message, resolution, opened, closed } = alert;
  return (
    <li className="wrap-anywhere px-4 py-2.5">
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <h3 className="font-medium">
          <AlertTitle alert={alert} />
        </h3>
        {resolution && (
          <Badge tone={resolution === 'recovered' ? 'success' : 'neutral'}>{ENDINGS[resolution]}</Badge>
        )}
        <span className="text-muted text-xs sm:ml-auto">
          Raised <Time value={opened} />, closed {closed && <Time value={closed} />}
        </span>
      </div>
      <p className="text-muted">{message}</p>
    </li>
  );
}

export function ClosedAlerts({ prompt }: { prompt?: PromptId }) {
  const [page, turn] = usePage('alerts');
  const path = withQuery('/alerts', {
    status: 'closed',
    subject: prompt && promptName(prompt),
    // One more than is shown tells whether there is a next page.
    limit: PAGE_SIZE + 1,
    offset: (page - 1) * PAGE_SIZE,
  });
  const query = useApi<{ alerts: Alert[] }>(path, { ...LIVE, placeholderData: keepPreviousData });
  const count = query.data?.alerts.length ?? 0;
  if (count === 0 && page === 1 && !query.isLoadingError) return null;
  return (
    <Card
      title="Closed alerts"
      actions={<Pager label="Pages of closed alerts" page={page} hasNext={count > PAGE_SIZE} onTurn={turn} />}
    >
      <Loaded query={query}>
        {({ alerts }) => (
          <ul className="divide-y">
            {alerts.slice(0, PAGE_SIZE).map((alert) => (
              <ClosedAlert key={alert.id} alert={alert} />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
