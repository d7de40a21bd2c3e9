import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { Loaded } from '@/components/api/loaded';
import { problemsUnder } from '@/components/api/problems';
import { CaseDialog } from '@/components/suites/case/case-dialog';
import { usePromptInputs } from '@/components/suites/use-prompt-inputs';
import { AlertCallout } from '@/components/ui/callout';
import { Dialog } from '@/components/ui/dialog';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Run } from '@/lib/engine/engine';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import type { Suite } from '@/lib/suites/suite';
import type { TestCase } from '@/lib/suites/test-case';
import { resultText } from './result-text';
import { suggestAssertions } from './suggest-case';

const TITLE = 'Save as test case';

interface SaveCaseDialogProps {
  prompt: PromptId;
  input: JsonObject;
  answer: Run;
  onSaved: (number: number) => void;
  onClose: () => void;
}

export function SaveCaseDialog({ prompt, input, answer, onSaved, onClose }: SaveCaseDialogProps) {
  const { status, result } = answer.envelope;
  const inputs = usePromptInputs(prompt);
  const [initial] = useState(() => ({ vars: input, assert: suggestAssertions(answer.envelope) }));
  const save = useMutation<Suite, ApiError, TestCase>({
    mutationFn: (testCase) =>
      callApi(`/suites/${promptName(prompt)}/cases`, { method: 'POST', body: { cases: [testCase] } }),
    onSuccess: ({ cases }) => onSaved(cases.length),
  });
  const problems = problemsUnder('cases.0', save.error?.details ?? []);

  if (!inputs.data) {
    return (
      <Dialog title={TITLE} placement="wide" onClose={onClose}>
        <Loaded query={inputs}>{() => null}</Loaded>
      </Dialog>
    );
  }
  return (
    <CaseDialog
      title={TITLE}
      inputs={inputs.data}
      initial={initial}
      refusal={save.variables && { testCase: save.variables, problems }}
      offeredOutput={status === 'ok' ? resultText(result) : undefined}
      note={`This stores the input for good, where everyone who can sign in can read it. The assertions are suggestions from this one answer. Saving makes the test runs and approvals of open changes to ${promptName(prompt)} stale.`}
      submitLabel="Save case"
      disabledReason={save.isPending ? 'Saving…' : undefined}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      {problems.length > 0 ? (
        <AlertCallout>Nothing was saved. Correct the marked fields.</AlertCallout>
      ) : (
        save.error && <ErrorNotice error={save.error} />
      )}
    </CaseDialog>
  );
}
