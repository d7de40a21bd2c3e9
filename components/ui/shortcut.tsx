'use client';

import { cn } from './cn';
import { useHydrated } from './use-hydrated';

/** Shows Ctrl or Cmd with a key. It is for the eye only: give the control `aria-keyshortcuts` as well. */
export function Shortcut({ keyLabel, className }: { keyLabel: string; className?: string }) {
  const apple = useHydrated() && /Mac|iPhone|iPad/.test(navigator.userAgent);
  return (
    <span aria-hidden className={cn('pointer-coarse:hidden font-normal text-xs max-sm:hidden', className)}>
      {apple ? '⌘' : 'Ctrl'} {keyLabel}
    </span>
  );
}
