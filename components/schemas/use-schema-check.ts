import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import { callApi } from '@/components/api/browser';
import { useDebounced } from '@/components/ui/use-debounced';
import type { CheckRequest, SchemaCheck } from '@/lib/contracts/check-schema';

const PAUSE_MS = 250;

/** Checks a schema once typing pauses. While `behind`, the answer is about what was there before. */
export function useSchemaCheck(request: CheckRequest | undefined) {
  const current = request && JSON.stringify(request);
  const settled = useDebounced(current, PAUSE_MS);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['/schemas/check', settled],
    queryFn: settled
      ? ({ signal }) =>
          callApi<SchemaCheck>('/schemas/check', { method: 'POST', body: JSON.parse(settled), signal })
      : skipToken,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return {
    check: request && data,
    error: request ? error : null,
    behind: current !== settled || isPlaceholderData,
  };
}
