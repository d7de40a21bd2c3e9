import { Minus, Plus } from 'lucide-react';
import { CaseView } from '@/components/suites/case-view';
import { Badge } from '@/components/ui/badge';
import { Batched } from '@/components/ui/batched';
import { Card } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import type { Gate } from '@/lib/gate/reviews/describe-gate';
import { counted } from '@/lib/text/counted';

/** The cases that left the suite, or those that joined it. */
export function SuiteDiff({ side, suite }: { side: 'removed' | 'added'; suite: Gate['suite'] }) {
  const { count, cases } = suite[side];
  if (count === 0) return null;
  const removed = side === 'removed';
  return (
    <Card
      title={`Cases ${side}`}
      className={cn('overflow-hidden', removed && 'border-danger')}
      badge={
        <Badge tone={removed ? 'danger' : 'success'}>
          {removed ? <Minus /> : <Plus />}
          {counted(count, 'case')}
        </Badge>
      }
      actions={
        <span className="wrap-anywhere pr-2 text-muted text-xs">Suite last saved by {suite.saved_by}</span>
      }
    >
      {removed && (
        <p className="bg-danger-soft px-4 py-2 text-danger">
          No longer tested. A case that was edited is here in its old form, and among those added in its new
          one.
        </p>
      )}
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
    </Card>
  );
}
