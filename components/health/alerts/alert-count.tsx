'use client';

import { Badge } from '@/components/ui/badge';
import { useOpenAlerts } from './use-open-alerts';

const REFRESH_MS = 60_000;

export function AlertCount() {
  const count = useOpenAlerts({ refetchInterval: REFRESH_MS }).data?.alerts.length;
  if (!count) return null;
  return (
    <Badge tone="danger" className="relative py-0 tabular-nums">
      {count}
      <span className="sr-only"> open {count === 1 ? 'alert' : 'alerts'}</span>
    </Badge>
  );
}
