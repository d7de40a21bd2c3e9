'use client';

import { notifyManager, type QueryFilters, useQueryClient } from '@tanstack/react-query';
import { useCallback, useEffect, useSyncExternalStore } from 'react';
import { AlertCallout } from '@/components/ui/callout';
import { ApiError } from './api-error';

const RETRY_MS = 3000;

/** What is on screen from an earlier answer, because the server could not give a new one. */
const STALE: QueryFilters = {
  type: 'active',
  predicate: ({ state }) =>
    state.data !== undefined && state.error instanceof ApiError && state.error.mayPass,
};

/** Says so on any page that could not be refreshed, and keeps trying. */
export function StaleNotice() {
  const client = useQueryClient();
  const cache = client.getQueryCache();
  const cause = useSyncExternalStore(
    useCallback((changed) => cache.subscribe(notifyManager.batchCalls(changed)), [cache]),
    () => cache.findAll(STALE)[0]?.state.error?.message,
    () => undefined,
  );

  useEffect(() => {
    if (!cause) return;
    const timer = setInterval(() => client.refetchQueries(STALE, { cancelRefetch: false }), RETRY_MS);
    return () => clearInterval(timer);
  }, [cause, client]);

  if (!cause) return null;
  return (
    <div className="mb-4">
      <AlertCallout tone="warning" title="This page may be out of date.">
        {cause}
      </AlertCallout>
    </div>
  );
}
