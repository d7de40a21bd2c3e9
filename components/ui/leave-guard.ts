import { useEffect } from 'react';

let activeGuards = 0;

/** Call before navigating within the app, which the browser's own prompt does not cover. */
export function confirmLeaving(href: string): boolean {
  const staying = new URL(href, location.href).pathname === location.pathname;
  return activeGuards === 0 || staying || window.confirm('Leave this page? What you typed will be lost.');
}

/** While `unsaved` holds, closing, reloading or leaving the page asks first. */
export function useLeaveGuard(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return;
    const listeners = new AbortController();
    const { signal } = listeners;
    window.addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    // Back and Forward within the app unload nothing. Older browsers offer no way to stop them.
    window.navigation?.addEventListener(
      'navigate',
      (event) => {
        const withinApp = event.navigationType === 'traverse' && event.destination.sameDocument;
        if (withinApp && event.cancelable && !confirmLeaving(event.destination.url)) event.preventDefault();
      },
      { signal },
    );
    activeGuards++;
    return () => {
      activeGuards--;
      listeners.abort();
    };
  }, [unsaved]);
}
