import { useState } from 'react';
import { formatCost, formatDuration } from '@/components/envelope/format';
import { CodeBlock } from '@/components/ui/code-block';
import { ToggleButton } from '@/components/ui/toggle-button';
import type { Trial } from '@/lib/suites/runs/score';
import { CheckMessage } from './check-message';
import { OutcomeIcon } from './outcome-icon';

function readable(output: string): string {
  try {
    return /^[[{]/.test(output) ? JSON.stringify(JSON.parse(output), null, 2) : output;
  } catch {
    return output;
  }
}

interface TrialsViewProps {
  title: string;
  /** Tells this case's outputs from those of the others on the page. */
  caseNumber: number;
  trials: Trial[];
}

/** What one version made of one case. Of several repeats, it opens on the first that did not pass. */
export function TrialsView({ title, caseNumber, trials }: TrialsViewProps) {
  const [shown, show] = useState(() => trials.find(({ outcome }) => outcome !== 'pass') ?? trials[0]);
  if (!shown) return null;
  const { status, output, checks, repaired, cost_usd, latency_ms } = shown;
  const facts = [status, repaired && 'repaired', formatCost(cost_usd), formatDuration(latency_ms)];
  return (
    // The rows are shared with the other version's, so that the two outputs start level.
    <div className="row-span-3 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-2">
      <div className="flex flex-wrap content-start items-center gap-x-2 gap-y-1 text-xs">
        <strong className="wrap-anywhere font-medium">{title}</strong>
        <span className="ml-auto text-muted">{facts.filter(Boolean).join(' · ')}</span>
        {trials.length > 1 && (
          <fieldset aria-label={`Repeats of ${title}`} className="flex w-full flex-wrap gap-0.5">
            {trials.map((trial, index) => (
              <ToggleButton
                // biome-ignore lint/suspicious/noArrayIndexKey: a repeat's place is its identity.
                key={index}
                pressed={trial === shown}
                onClick={() => show(trial)}
              >
                <OutcomeIcon outcome={trial.outcome} />
                Repeat {index + 1}
              </ToggleButton>
            ))}
          </fieldset>
        )}
      </div>
      {output ? (
        <CodeBlock label={`Output of case ${caseNumber}, ${title}`} className="max-h-72">
          {readable(output)}
        </CodeBlock>
      ) : (
        <p className="rounded-md border border-dashed px-3 py-2.5 text-muted text-xs">There was no output.</p>
      )}
      <ul className="flex flex-col gap-1 pb-2 text-xs">
        {checks.map(({ type, outcome, message }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a check's place is its identity.
          <li key={index} className="flex gap-1.5">
            <OutcomeIcon outcome={outcome} />
            <p className="user-text min-w-0">
              <code className="font-medium">{type}</code>{' '}
              <span className="text-muted">
                <CheckMessage message={message} />
              </span>
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
}
