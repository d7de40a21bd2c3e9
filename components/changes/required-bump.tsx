import { CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import { ScrollArea } from '@/components/ui/scroll-area';
import { TONES } from '@/components/ui/tone';
import type { BumpCheck } from '@/lib/gate/check-bump';

/** The bump that a draft's contract calls for, and why. `action` stands beside the sentence. */
export function RequiredBump({ bump, action }: { bump: BumpCheck; action?: ReactNode }) {
  if (!bump) return null;
  const { base, required, reasons, problem } = bump;
  const level = required.toUpperCase();
  const met =
    reasons.length > 0
      ? `The changes since ${base} need a ${level} bump, which this version makes.`
      : `The contract is the same as in ${base}, so a ${level} bump is enough.`;

  return (
    <section
      aria-label="Required bump"
      className={cn('rounded-md px-2.5 py-1.5 text-xs', TONES[problem ? 'warning' : 'neutral'])}
    >
      <div className="flex items-center gap-2">
        {problem ? <TriangleAlert className="size-3.5" /> : <CircleCheck className="size-3.5 text-success" />}
        <p className="wrap-anywhere grow">{problem ?? met}</p>
        {action}
      </div>
      {reasons.length > 0 && (
        <ScrollArea label="Reasons for the bump" className="mt-1 max-h-32">
          <ul className="space-y-1">
            {reasons.map(({ level: its, side, path, message }) => (
              <li key={side + path + message} className="wrap-anywhere text-ink">
                <Badge className="mr-1.5 bg-surface py-0">{its.toUpperCase()}</Badge>
                {message}
              </li>
            ))}
          </ul>
        </ScrollArea>
      )}
    </section>
  );
}
