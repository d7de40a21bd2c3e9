import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { useDebounced } from '@/components/ui/use-debounced';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';
import type { Change } from '@/lib/gate/changes/change';

const PAUSE_MS = 300;
const RETRY_MS = 3000;

/** What the server makes of the saved draft and this input. It is asked again when either changes. */
export function useInspection({ id, revision }: Change, typed: JsonObject) {
  const input = useDebounced(typed, PAUSE_MS);
  const path = `/changes/${id}/inspect`;
  return useQuery<Inspection, ApiError>({
    // As text, because a key would lose the order of an object's members, and the preview shows it.
    queryKey: [path, revision, JSON.stringify(input)],
    queryFn: ({ signal }) => callApi(path, { method: 'POST', body: { input }, signal }),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state: { error } }) => (error?.mayPass ? RETRY_MS : false),
    // The cache must not hold an input once the page has let go of it.
    gcTime: 0,
  });
}
