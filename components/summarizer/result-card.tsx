import { ScanText } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { RunDetails } from '@/components/envelope/run-details';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy';
import { EmptyState } from '@/components/ui/empty-state';
import { ScrollArea } from '@/components/ui/scroll-area';
import type { ClaimChoice } from './claim-list';
import type { Draft } from './draft';
import { FailureView } from './failure-view';
import { toMarkdown } from './markdown';
import { OfflineNotice } from './offline-notice';
import { Progress } from './progress';
import { SummaryView } from './summary-view';
import type { Run } from './use-summarize';

interface ResultCardProps extends ClaimChoice {
  run: Run;
  modelAvailable: boolean;
  /** The article was edited after it was sent. */
  stale: boolean;
  obstacle: string | undefined;
  onSummarize: (engine?: Draft['engine']) => void;
}

export function ResultCard({
  run,
  modelAvailable,
  stale,
  obstacle,
  onSummarize,
  ...choice
}: ResultCardProps) {
  const { pending, envelope, failure } = run;
  const summary = envelope?.result;
  const offline = !modelAvailable || envelope?.meta.provider === 'offline';
  const requestId = envelope?.request_id ?? failure?.requestId;
  const settled = Boolean(summary || failure);

  // Brings the outcome to the keyboard and, on a phone, into view.
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!settled) return;
    card.current?.focus({ preventScroll: true });
    card.current?.scrollIntoView({ block: 'nearest' });
  }, [settled]);

  return (
    <Card
      ref={card}
      tabIndex={-1}
      title="Summary"
      className="scroll-mt-16 outline-none"
      badge={
        offline && (
          <Badge tone="accent">
            <span>
              Offline <span className="max-sm:sr-only">engine</span>
            </span>
          </Badge>
        )
      }
      actions={
        summary && (
          <>
            <CopyButton label="Copy as Markdown" text={toMarkdown(summary)}>
              Markdown
            </CopyButton>
            <CopyButton label="Copy as JSON" text={JSON.stringify(summary, null, 2)}>
              JSON
            </CopyButton>
          </>
        )
      }
    >
      <p role="status" className="sr-only">
        {pending && 'Summarizing.'}
        {summary && 'The summary is ready.'}
      </p>
      {pending && <Progress />}
      {failure && <FailureView failure={failure} obstacle={obstacle} onSummarize={onSummarize} />}
      {summary && (
        <ScrollArea label="Result" className="grow space-y-4 p-4">
          {stale && <Callout tone="warning">The article has changed since this summary was made.</Callout>}
          {[...new Set(envelope.meta.warnings)].map((warning) => (
            <Callout key={warning} tone="warning">
              {warning}
            </Callout>
          ))}
          {offline && <OfflineNotice modelAvailable={modelAvailable} />}
          <SummaryView summary={summary} {...choice} />
        </ScrollArea>
      )}
      {!pending && !settled && (
        <EmptyState
          icon={ScanText}
          title="No summary yet"
          description="Paste an article or use the sample, then choose Summarize."
        >
          {offline && <OfflineNotice modelAvailable={modelAvailable} />}
        </EmptyState>
      )}
      {requestId && <RunDetails requestId={requestId} meta={envelope?.meta} />}
    </Card>
  );
}
