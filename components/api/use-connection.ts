import { useEffect, useRef } from 'react';

/** One request at a time: opening another, or leaving the page, aborts the last. */
export function useConnection() {
  const current = useRef<AbortController | null>(null);
  useEffect(() => () => current.current?.abort(), []);

  return {
    open(): AbortSignal {
      current.current?.abort();
      current.current = new AbortController();
      return current.current.signal;
    },
    close: () => current.current?.abort(),
  };
}
