import type { ComponentProps } from 'react';
import { cn } from './cn';

/** A box that scrolls on its own. It takes focus, because Safari cannot scroll it by keyboard otherwise. */
export function ScrollArea({ label, className, ...props }: ComponentProps<'section'> & { label: string }) {
  return (
    <section
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: see above.
      tabIndex={0}
      className={cn('relative min-h-0 overflow-y-auto focus-visible:-outline-offset-2', className)}
      {...props}
    />
  );
}
