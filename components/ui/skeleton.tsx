import { cn } from './cn';

export function Skeleton({ className }: { className?: string }) {
  return <div aria-hidden className={cn('h-3 rounded bg-selected motion-safe:animate-pulse', className)} />;
}
