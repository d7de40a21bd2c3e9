import { useSyncExternalStore } from 'react';

const subscribe = () => () => {};

/** False on the server and during hydration, when nothing that only the browser knows may be rendered. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
