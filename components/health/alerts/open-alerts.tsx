'use client';

import { TrendingUp, Unplug } from 'lucide-react';
import { RollbackButton } from '@/components/releases/rollback-button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Callout } from '@/components/ui/callout';
import { cn } from '@/components/ui/cn';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import { TONES } from '@/components/ui/tone';
import type { Alert } from '@/lib/health/alerts/alert';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { LIVE } from '../refresh';
import { AcceptButton } from './accept-button';
import { AlertTitle, releaseOf } from './alert-title';
import { useOpenAlerts } from './use-open-alerts';

function OpenAlert({ alert }: { alert: Alert }) {
  const release = releaseOf(alert);
  const Icon = release ? TrendingUp : Unplug;
  return (
    <li
      className={cn(
        'flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg px-4 py-3',
        TONES[release ? 'danger' : 'warning'],
      )}
    >
      <div className="flex min-w-0 flex-1 basis-80 gap-2.5">
        <Icon className="mt-0.5" />
        <div className="wrap-anywhere min-w-0">
          <h2 className="font-medium">
            <AlertTitle alert={alert} />
          </h2>
          <p className="text-ink">
            {alert.message}{' '}
            <span className="text-muted">
              Raised <Time value={alert.opened} />.
            </span>
          </p>
        </div>
      </div>
      <div className="flex flex-wrap gap-2">
        {release ? (
          <>
            <RollbackButton {...release} look={{ variant: 'primary' }} />
            <AcceptButton alert={alert} />
          </>
        ) : (
          <Link href="/providers" className={buttonStyles({})}>
            Check the provider
          </Link>
        )}
      </div>
    </li>
  );
}

/** A prompt's list has the outages too, since they may be why its requests fail. */
export function OpenAlerts({ prompt }: { prompt?: PromptId }) {
  const { data, error } = useOpenAlerts(LIVE);
  const alerts = (data?.alerts ?? []).filter(
    ({ kind, subject }) => !prompt || kind === 'outage' || subject === promptName(prompt),
  );
  if (error && !data) {
    return (
      <Callout tone="warning" title="Alerts could not be loaded.">
        {error.message}
      </Callout>
    );
  }
  // The list is there even when empty, because a screen reader announces only changes within a live region.
  return (
    <ul
      aria-label="Open alerts"
      aria-live="polite"
      aria-busy={!data}
      className="flex flex-col gap-2 empty:-mb-4"
    >
      {alerts.map((alert) => (
        <OpenAlert key={alert.id} alert={alert} />
      ))}
    </ul>
  );
}
