import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { asText } from '@/components/code/json-values';
import { titleOf } from '@/components/suites/case-words';
import { Badge } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import { CodeBlock } from '@/components/ui/code-block';
import type { ResultList, TestRun } from '@/lib/suites/runs/test-run';
import { CheckMessage } from './check-message';
import { OutcomeIcon } from './outcome-icon';
import { TrialsView } from './trials-view';

export function ResultRow({ run, result }: { run: TestRun; result: ResultList['results'][number] }) {
  const { position, outcome, comparison, trials, baseline_trials } = result;
  const [open, setOpen] = useState(false);
  const number = position + 1;
  const variables = Object.entries(result.case.vars);
  const passes = trials.filter((trial) => trial.outcome === 'pass').length;
  const flaky = outcome !== 'pass' && passes > 0;
  const fault = trials.flatMap(({ checks }) => checks).find((check) => check.outcome !== 'pass');

  return (
    <li>
      <button
        type="button"
        aria-expanded={open}
        className="flex w-full cursor-pointer items-start gap-2 px-3 py-2 text-left hover:bg-subtle focus-visible:-outline-offset-2"
        onClick={() => setOpen(!open)}
      >
        <ChevronRight className={cn('mt-0.5 text-muted', open && 'rotate-90')} />
        <OutcomeIcon outcome={outcome} className="mt-0.5" />
        <span className="min-w-4 text-right text-muted tabular-nums">{number}</span>
        <span className="min-w-0 flex-1">
          <span className={cn('user-text', open ? 'block' : 'line-clamp-1')}>{titleOf(result.case)}</span>
          {fault && !open && (
            <span className="user-text line-clamp-1 text-muted text-xs">
              <CheckMessage message={fault.message} />
            </span>
          )}
        </span>
        <span className="flex @md:flex-row flex-col items-end gap-1">
          {trials.length > 1 && (
            <Badge tone={flaky ? 'warning' : 'neutral'}>
              {flaky && 'Flaky: '}
              {passes} of {trials.length}
            </Badge>
          )}
          {comparison === 'fixed' && <Badge tone="success">Fixed</Badge>}
          {comparison === 'broken' && <Badge tone="danger">Broken</Badge>}
        </span>
      </button>
      {open && (
        <div className="flex flex-col gap-3 px-4 pt-1 pb-2">
          <div className="flex flex-col gap-2">
            <strong className="font-medium text-xs">Variables</strong>
            <CodeBlock label={`Variables of case ${number}`} className="max-h-36">
              {variables.length === 0 && 'None'}
              {variables.map(([name, value]) => (
                <span key={name} className="flex gap-2">
                  <span className="max-w-1/3 shrink-0 text-muted">{name}: </span>
                  <span className="user-text min-w-0 grow">{asText(value)}</span>
                </span>
              ))}
            </CodeBlock>
          </div>
          <div className={cn('grid gap-x-4 gap-y-2', comparison && '@xl:grid-cols-2')}>
            <TrialsView title={`${run.version} (tested)`} caseNumber={number} trials={trials} />
            <TrialsView
              title={`${run.baseline_version} (baseline)`}
              caseNumber={number}
              trials={baseline_trials}
            />
          </div>
        </div>
      )}
    </li>
  );
}
