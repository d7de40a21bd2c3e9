import { Badge } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import { formatNumber } from '@/components/ui/format';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';
import { counted } from '@/lib/text/counted';

export function TokenMeter({ preview, budget }: { preview: Inspection['preview']; budget: number }) {
  const { input_tokens: tokens, input_problem } = preview;
  const over = tokens > budget;
  return (
    <div className="flex min-h-7 min-w-0 grow flex-wrap items-center gap-x-3 text-xs">
      <p className="tabular-nums">
        About <strong className="font-medium">{formatNumber(tokens)}</strong> of {counted(budget, 'token')}
        {input_problem && <span className="text-muted">, before the input</span>}
      </p>
      <div aria-hidden className="h-1.5 min-w-12 grow overflow-hidden rounded-full bg-selected">
        <div
          className={cn('h-full min-w-1 max-w-full', over ? 'bg-danger' : 'bg-accent-solid')}
          style={{ width: `${(100 * tokens) / budget}%` }}
        />
      </div>
      {over && <Badge tone="danger">Over budget</Badge>}
    </div>
  );
}
