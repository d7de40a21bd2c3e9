import { type ReactNode, useEffect, useRef } from 'react';
import { ToggleButton } from '@/components/ui/toggle-button';
import { useUrlChoice } from '@/components/ui/use-url-choice';
import { TrialCard, VIEWS, type View } from './trial-card';
import type { Trial } from './use-trial';

/** One trial, or two side by side. `children` go beside the choice of view. */
export function TrialResults({ trials, children }: { trials: [Trial, Trial?]; children?: ReactNode }) {
  const [first, second] = trials;
  const { value: view, onValueChange: choose } = useUrlChoice('output', VIEWS, 'result');

  // Below a long form, a run would otherwise start out of sight.
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (first.started) top.current?.scrollIntoView({ block: 'nearest' });
  }, [first.started]);

  if (!first.request && !second?.request) {
    return (
      <p className="rounded-lg border border-dashed px-4 py-8 text-center text-muted">
        Run it to see the result, the raw output, the cost and the time.
      </p>
    );
  }
  return (
    <div ref={top} className="@container flex flex-col gap-2">
      <div className="flex flex-wrap items-center gap-0.5">
        {Object.entries(VIEWS).map(([id, label]) => (
          <ToggleButton key={id} pressed={id === view} onClick={() => choose(id as View)}>
            {label}
          </ToggleButton>
        ))}
        <div className="ml-auto text-muted text-xs">{children}</div>
      </div>
      <div className="grid @md:auto-cols-fr @md:grid-flow-col gap-3">
        <TrialCard trial={first} view={view} />
        {second && <TrialCard trial={second} view={view} />}
      </div>
    </div>
  );
}
