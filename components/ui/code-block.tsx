import type { ReactNode } from 'react';
import { cn } from './cn';
import { ScrollArea } from './scroll-area';

/** A prompt, an output or a snippet, shown exactly as written. */
export function CodeBlock({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}) {
  return (
    <ScrollArea label={label} className={cn('max-h-128 rounded-md bg-subtle px-3 py-2.5', className)}>
      <pre className="user-text whitespace-pre-wrap font-mono text-xs leading-5 [font-variant-ligatures:none]">
        {children}
      </pre>
    </ScrollArea>
  );
}
