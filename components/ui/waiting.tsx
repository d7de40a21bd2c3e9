import { LoaderCircle } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';

/** Says what is under way, and how long it has taken since this appeared. */
export function Waiting({ children }: { children: ReactNode }) {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    // Browsers slow the timers of a background tab, so counting ticks would fall behind.
    const started = Date.now();
    const timer = setInterval(() => setSeconds(Math.round((Date.now() - started) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);

  return (
    <p className="flex grow items-center gap-2 text-muted">
      <LoaderCircle className="text-accent motion-safe:animate-spin" />
      {children}
      {/* A live region around this would otherwise announce every second. */}
      <span aria-hidden className="ml-auto tabular-nums">
        {seconds > 0 && `${seconds} s`}
      </span>
    </p>
  );
}
