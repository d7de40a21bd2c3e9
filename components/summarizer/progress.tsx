import { LoaderCircle } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Skeleton } from '@/components/ui/skeleton';

const LINES = ['w-11/12', 'w-4/5', 'w-full', 'w-2/3', 'w-5/6'];

export function Progress() {
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    // Browsers slow the timers of a background tab, so counting ticks would fall behind.
    const started = Date.now();
    const timer = setInterval(() => setSeconds(Math.round((Date.now() - started) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);

  return (
    <div className="space-y-4 p-4">
      <p className="flex items-center gap-2 text-muted">
        <LoaderCircle className="text-accent motion-safe:animate-spin" />
        Summarizing and checking the result…
        {seconds > 0 && <span className="ml-auto tabular-nums">{seconds} s</span>}
      </p>
      <Skeleton className="h-5 w-1/2" />
      {LINES.map((width) => (
        <Skeleton key={width} className={width} />
      ))}
    </div>
  );
}
