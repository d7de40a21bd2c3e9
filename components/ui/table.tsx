import type { ComponentProps } from 'react';
import { cn } from './cn';
import { ScrollArea } from './scroll-area';

/** Holds plain `thead`, `tbody`, `tr`, `th` and `td`. On a narrow screen it scrolls sideways by itself. */
export function Table({ label, className, children }: ComponentProps<'table'> & { label: string }) {
  return (
    <ScrollArea
      label={label}
      className={cn('shrink-0 overflow-x-auto rounded-lg border bg-surface', className)}
    >
      <table
        className={cn(
          'w-full border-collapse text-left [&_:where(th,td)]:px-3 [&_:where(th,td)]:py-2 [&_tbody_tr]:border-t',
          '[&_thead_th]:whitespace-nowrap [&_thead_th]:font-medium [&_thead_th]:text-muted [&_thead_th]:text-xs',
        )}
      >
        {children}
      </table>
    </ScrollArea>
  );
}
