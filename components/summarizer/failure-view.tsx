import type { Failure } from '@/components/envelope/failure';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { counted } from '@/lib/text/counted';
import { type Draft, withLabels } from './draft';

/** A longer wait is a daily budget's, whose message says when it ends. */
const LONGEST_SHOWN_WAIT_S = 3600;

interface FailureViewProps {
  failure: Failure;
  obstacle: string | undefined;
  onSummarize: (engine?: Draft['engine']) => void;
}

export function FailureView({ failure, obstacle, onSummarize }: FailureViewProps) {
  const { icon, tone, title, message, retryable, retryAfterSeconds } = failure;
  return (
    <div role="alert" className="flex grow overflow-y-auto">
      <EmptyState icon={icon} tone={tone} title={title} description={withLabels(message)}>
        {retryAfterSeconds !== undefined && retryAfterSeconds <= LONGEST_SHOWN_WAIT_S && (
          <Badge>Wait {counted(retryAfterSeconds, 'second')}</Badge>
        )}
        <div className="flex flex-wrap justify-center gap-2">
          {retryable && (
            <Button variant="primary" disabledReason={obstacle} onClick={() => onSummarize()}>
              Try again
            </Button>
          )}
          <Button disabledReason={obstacle} onClick={() => onSummarize('offline')}>
            Summarize offline
          </Button>
        </div>
      </EmptyState>
    </div>
  );
}
