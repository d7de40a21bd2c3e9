import { Minus, Plus } from 'lucide-react';
import { Batched } from '@/components/diff/batched';
import { CaseView } from '@/components/suites/case-view';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { TONES } from '@/components/ui/tone';
import type { Gate } from '@/lib/gate/reviews/describe-gate';
import { counted } from '@/lib/text/counted';

const SIDES = {
  removed: {
    icon: Minus,
    tone: 'danger',
    note: 'What they checked is no longer tested. An edited case is here in its old form.',
  },
  added: { icon: Plus, tone: 'success', note: '' },
} as const;

function Cases({ side, suite }: { side: keyof typeof SIDES; suite: Gate['suite'] }) {
  const { count, cases } = suite[side];
  const { icon: Icon, tone, note } = SIDES[side];
  if (count === 0) return null;
  return (
    <section aria-label={`Cases ${side}`}>
      <div className={cn('flex gap-2 px-4 py-2', TONES[tone])}>
        <Icon className="mt-0.5" />
        <div>
          <h3 className="inline font-medium">
            {counted(count, 'case')} {side}.
          </h3>{' '}
          {note}
        </div>
      </div>
      <div className="divide-y">
        <Batched items={cases} size={3} noun={`${side} cases`}>
          {(testCase) => (
            <div className="px-4 py-3">
              <CaseView testCase={testCase} />
            </div>
          )}
        </Batched>
      </div>
      {count > cases.length && (
        <p className="px-4 pb-3 text-muted text-xs">Only the first {cases.length} can be shown.</p>
      )}
    </section>
  );
}

export function SuiteDiff({ suite }: { suite: Gate['suite'] }) {
  const size = counted(suite.size, 'case');
  if (suite.added.count + suite.removed.count === 0) {
    return (
      <p className="text-muted text-xs">The suite {suite.size > 0 ? `has the same ${size}` : 'is empty'}.</p>
    );
  }
  return (
    <Card
      title="Suite changes"
      className="overflow-hidden"
      badge={<Badge>Now {size}</Badge>}
      actions={<span className="wrap-anywhere pr-2 text-muted text-xs">Last saved by {suite.saved_by}</span>}
    >
      <Cases side="removed" suite={suite} />
      <Cases side="added" suite={suite} />
    </Card>
  );
}
