import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useApi } from '@/components/api/use-api';
import type { TestRun } from '@/lib/suites/runs/test-run';

const POLL_MS = 700;

/** A run as it stands now. Its end can change a verdict or a date anywhere, so everything is read again. */
export function useLiveRun(given: TestRun): TestRun {
  const client = useQueryClient();
  const watching = given.status === 'running';
  const { data } = useApi<TestRun>(`/test-runs/${given.id}`, {
    enabled: watching,
    refetchInterval: ({ state }) => (state.data?.finished ? false : POLL_MS),
  });
  const ended = watching && Boolean(data?.finished);
  useEffect(() => {
    if (ended) void client.invalidateQueries();
  }, [ended, client]);
  return watching && data && data.done >= given.done ? data : given;
}
