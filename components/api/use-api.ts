import { type UseQueryOptions, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ApiError } from './api-error';
import { callApi } from './browser';

type Options<Answer> = Omit<UseQueryOptions<Answer, ApiError>, 'queryKey' | 'queryFn'>;

/** Reads a route. The path is the cache key. */
export function useApi<Answer>(path: string, options?: Options<Answer>): UseQueryResult<Answer, ApiError> {
  return useQuery({
    queryKey: [path],
    queryFn: ({ signal }) => callApi<Answer>(path, { signal }),
    ...options,
  });
}

/** A path with those of its query parameters that have a value. */
export function withQuery(
  path: string,
  parameters: Record<string, string | number | null | undefined>,
): string {
  const given = Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}
