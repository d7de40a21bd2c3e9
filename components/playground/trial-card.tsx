import { Check } from 'lucide-react';
import { RunDetails } from '@/components/envelope/run-details';
import { Badge } from '@/components/ui/badge';
import { AlertCallout, Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { CodeBlock } from '@/components/ui/code-block';
import { Skeleton } from '@/components/ui/skeleton';
import { Waiting } from '@/components/ui/waiting';
import type { Run } from '@/lib/engine/engine';
import { ResultActions } from './result-actions';
import { resultText } from './result-text';
import type { Trial } from './use-trial';

export const VIEWS = { result: 'Result', raw: 'Raw output', envelope: 'Envelope' };

export type View = keyof typeof VIEWS;

function textOf({ envelope, raw }: Run, view: View): string | null {
  if (view === 'envelope') return JSON.stringify(envelope, null, 2);
  // Of a failed run, what the model wrote is the nearest thing to a result.
  if (view === 'raw' || envelope.status !== 'ok') return raw;
  return resultText(envelope.result);
}

export function TrialCard({ trial, view }: { trial: Trial; view: View }) {
  const { request, pending, started, answer, failure } = trial;
  if (!request) return null;
  const text = answer && textOf(answer, view);
  const requestId = answer?.envelope.request_id ?? failure?.requestId;
  const meta = answer?.envelope.meta;
  // The message of an invalid output is general; the author needs to know which rule was broken.
  const broken = answer?.envelope.status === 'invalid_output' ? (failure?.problems ?? []) : [];
  const Icon = failure?.icon ?? Check;

  return (
    <Card
      title={request.title}
      actions={answer && <ResultActions input={request.input} answer={answer} />}
      className="wrap-anywhere"
    >
      <div className="flex grow flex-col gap-2 p-3">
        <div role="status" className="flex flex-wrap gap-1.5">
          {pending && <Waiting key={started}>Running…</Waiting>}
          {answer && (
            <Badge tone={failure?.tone ?? 'success'}>
              <Icon />
              {answer.envelope.status}
            </Badge>
          )}
          {meta?.provider === 'offline' && <Badge tone="warning">Offline engine: prompt not read</Badge>}
        </div>
        {pending && <Skeleton className="h-20" />}
        {request.note && <p className="text-muted text-xs">{request.note}</p>}
        {failure && (
          <AlertCallout tone={failure.tone} title={`${failure.title}.`}>
            {broken.length === 0 && failure.message}
            {broken.map(({ path, message }) => (
              <p key={path + message} className="mt-1 text-xs">
                {path && <code>{path}: </code>}
                {message}
              </p>
            ))}
          </AlertCallout>
        )}
        {meta?.warnings.map((warning) => (
          <Callout key={warning} tone="warning">
            {warning}
          </Callout>
        ))}
        {text && (
          <CodeBlock label={`${VIEWS[view]} of ${request.title}`} className="max-h-96">
            {text}
          </CodeBlock>
        )}
        {answer && !text && view === 'raw' && <p className="text-muted">No model wrote anything.</p>}
      </div>
      {requestId && <RunDetails requestId={requestId} meta={meta} />}
    </Card>
  );
}
