import { useQuery } from '@tanstack/react-query';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import type { Change } from '@/lib/gate/changes/change';
import type { Gate } from '@/lib/gate/reviews/describe-gate';

const WHILE_TESTING_MS = 1000;
const WHILE_OPEN_MS = 10_000;

/** What every part of a change's page is given. */
export interface ChangeView {
  change: Change;
  gate: Gate;
}

export const runningTest = ({ runs }: Gate) => runs.find(({ status }) => status === 'running');

/** The run to show first: one under way, or the one that the gate goes by, or else the newest. */
export const featuredRun = (gate: Gate) =>
  runningTest(gate) ?? gate.runs.find(({ id }) => id === gate.deciding_run) ?? gate.runs[0];

/** A change with its gate, kept fresh while others can still act on it. */
export function useChange(id: string) {
  const path = `/changes/${encodeURIComponent(id)}`;
  return useQuery<ChangeView, ApiError>({
    queryKey: [path, 'with its gate'],
    async queryFn({ signal }) {
      // In this order, the fingerprint that a review carries is never newer than the text on screen.
      const gate = await callApi<Gate>(`${path}/gate`, { signal });
      return { gate, change: await callApi<Change>(path, { signal }) };
    },
    // Someone who comes back from the editor must not first be shown the text as it was.
    gcTime: 0,
    refetchInterval({ state: { data } }) {
      if (data && runningTest(data.gate)) return WHILE_TESTING_MS;
      return data?.change.status === 'open' && WHILE_OPEN_MS;
    },
  });
}
