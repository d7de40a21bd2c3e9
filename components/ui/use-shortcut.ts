import { useEffect, useEffectEvent } from 'react';

/** Runs `action` on Ctrl or Cmd with `key`, anywhere on the page. */
export function useShortcut(key: string, action: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const modified = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    // While an input method is composing, as for Japanese, the keys are its own.
    if (!modified || event.isComposing || event.defaultPrevented) return;
    if (event.key.toLowerCase() !== key.toLowerCase()) return;
    event.preventDefault();
    if (!event.repeat) action();
  });

  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
