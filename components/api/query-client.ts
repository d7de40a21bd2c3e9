import { MutationCache, QueryClient } from '@tanstack/react-query';

/** For the `meta` of a mutation that stores nothing, or that updates the cache itself. */
export const KEEPS_CACHE = { keepsCache: true };

export function createQueryClient(): QueryClient {
  const client = new QueryClient({
    // By default React Query waits for the internet, but this server is often on the same computer.
    defaultOptions: {
      queries: { networkMode: 'always', retry: false },
      mutations: { networkMode: 'always' },
    },
    // A write can show on many screens, and a refused one means ours is out of date. Asking again is cheap.
    mutationCache: new MutationCache({
      onSettled: (_answer, _error, _input, _result, mutation) =>
        mutation.meta?.keepsCache ? undefined : client.invalidateQueries(),
    }),
  });
  return client;
}
