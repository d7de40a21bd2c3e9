import { createContext, use } from 'react';
import { RunTestsButton } from '@/components/test-runs/run-tests-button';
import { type ChangeView, runningTest } from './use-change';

/** Whether the Suite tab holds edits that a run would not see. */
export const SuiteUnsaved = createContext(false);

export function RunTests({ change, gate, again }: ChangeView & { again?: boolean }) {
  const unsaved = use(SuiteUnsaved);
  if (change.status !== 'open') return null;

  function whyNot(): string | undefined {
    if (unsaved) return 'The suite has unsaved edits. Save or discard them first.';
    return runningTest(gate) && 'A test run is under way.';
  }
  return (
    <RunTestsButton
      subjectPath={`/changes/${change.id}`}
      label={again ? 'Run again' : undefined}
      variant={again ? 'secondary' : 'primary'}
      disabledReason={whyNot()}
    />
  );
}
