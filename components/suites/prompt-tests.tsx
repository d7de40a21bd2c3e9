'use client';

import { useState } from 'react';
import { Loaded } from '@/components/api/loaded';
import { useOpenChanges } from '@/components/changes/list/use-open-changes';
import { PromptRuns } from '@/components/test-runs/prompt-runs';
import { RunTestsButton } from '@/components/test-runs/run-tests-button';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { SuiteEditor } from './suite-editor';
import { usePromptInputs } from './use-prompt-inputs';

export interface PromptTestsProps {
  prompt: PromptId;
  /** The released version on show, if there is one. */
  version?: string;
}

export function PromptTests({ prompt, version }: PromptTestsProps) {
  const inputs = usePromptInputs(prompt);
  const draft = useOpenChanges(prompt).data?.changes.find(({ kind }) => kind === 'draft');
  const [unsaved, setUnsaved] = useState(false);
  const disabledReason = unsaved
    ? 'A run uses the saved suite. Save or discard your edits first.'
    : undefined;
  return (
    <div className="flex flex-col gap-5">
      <PromptRuns prompt={prompt}>
        <div className="flex flex-wrap gap-2">
          {draft && (
            <RunTestsButton
              label={`Test draft ${draft.version}`}
              subjectPath={`/changes/${draft.id}`}
              disabledReason={disabledReason}
            />
          )}
          {version && (
            <RunTestsButton
              label={`Re-test ${version}`}
              subjectPath={`/prompts/${promptName(prompt)}/versions/${version}`}
              disabledReason={disabledReason}
            />
          )}
        </div>
      </PromptRuns>
      <Loaded query={inputs}>
        {(schema) => (
          <SuiteEditor agent={prompt.agent} variant={prompt.variant} inputs={schema} onUnsaved={setUnsaved} />
        )}
      </Loaded>
    </div>
  );
}
