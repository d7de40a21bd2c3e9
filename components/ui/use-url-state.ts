import { useSearchParams } from 'next/navigation';
import { useCallback } from 'react';

/** State that lives in a query parameter, so that a view can be linked to. The default stays out of the URL. */
export function useUrlState(name: string, fallback = ''): [string, (value: string) => void] {
  const value = useSearchParams().get(name) ?? fallback;
  const set = useCallback(
    (next: string) => {
      const url = new URL(location.href);
      if (next === fallback) url.searchParams.delete(name);
      else url.searchParams.set(name, next);
      // Next.js follows this without asking the server for the page again.
      history.replaceState(null, '', url);
    },
    [name, fallback],
  );
  return [value, set];
}
