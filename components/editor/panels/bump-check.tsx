import { CircleCheck, TriangleAlert } from 'lucide-react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { cn } from '@/components/ui/cn';
import { ScrollArea } from '@/components/ui/scroll-area';
import { TONES } from '@/components/ui/tone';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';
import type { OpenDraft } from '../saving/use-draft';

export function BumpCheck({ draft, bump }: { draft: OpenDraft; bump: Inspection['bump'] }) {
  // Once a change has ended, there is no version left to choose.
  if (!bump || draft.change.status !== 'open' || draft.change.kind !== 'draft') return null;
  const { base, required, reasons, problem, suggested } = bump;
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
        {problem && !draft.readOnly && (
          <Button
            size="sm"
            onClick={() => {
              draft.saver.edit('version', suggested);
              draft.saver.save();
            }}
          >
            Use {suggested}
          </Button>
        )}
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
