import { type ReactNode, useState } from 'react';
import { messageOf, problemsUnder } from '@/components/api/problems';
import { InputForm } from '@/components/playground/input-form';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { useLeaveGuard } from '@/components/ui/leave-guard';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import type { Problem } from '@/lib/errors/app-error';
import type { Assertion } from '@/lib/suites/assertions/compile-assertion';
import type { TestCase } from '@/lib/suites/test-case';
import { AssertionList } from './assertion-list';
import { RecordedOutput } from './recorded-output';
import { TypedField } from './typed-field';

interface CaseDialogProps {
  title: string;
  inputs: JsonSchema;
  initial: TestCase;
  /** What the server refused, with paths that start inside that case. */
  refusal?: { testCase: TestCase; problems: Problem[] };
  /** An output that can be taken as the recorded one. */
  offeredOutput?: string;
  submitLabel: string;
  disabledReason?: string;
  onSubmit: (testCase: TestCase) => void;
  onClose: () => void;
  /** Beside the buttons. */
  note: string;
  /** Above the buttons. */
  children?: ReactNode;
}

export function CaseDialog(props: CaseDialogProps) {
  const { title, inputs, initial, refusal, offeredOutput, submitLabel, onSubmit, onClose, note, children } =
    props;
  const [testCase, setTestCase] = useState(initial);
  const edit = (fields: Partial<TestCase>) => setTestCase((current) => ({ ...current, ...fields }));
  const [inputObstacle, setInputObstacle] = useState<string>();
  const [unreadable, setUnreadable] = useState(0);
  const obstacle = inputObstacle ?? (unreadable > 0 ? 'Correct the marked assertion first.' : undefined);

  const disabledReason = props.disabledReason ?? obstacle;

  const touched = testCase !== initial || Boolean(obstacle);
  useLeaveGuard(touched);
  function close() {
    if (!touched || window.confirm('Close this case? What you typed will be lost.')) onClose();
  }

  // A problem shows until the part that it is about has been edited.
  const problemsIn = (field: keyof TestCase) =>
    refusal && refusal.testCase[field] === testCase[field] ? problemsUnder(field, refusal.problems) : [];
  const problemsOf = (assertion: Assertion) =>
    refusal ? problemsUnder(`assert.${refusal.testCase.assert.indexOf(assertion)}`, refusal.problems) : [];

  return (
    <Dialog title={title} placement="wide" onClose={close}>
      <form
        className="flex min-h-0 flex-col"
        onSubmit={(event) => {
          event.preventDefault();
          if (!disabledReason) onSubmit(testCase);
        }}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
          // A playground behind the dialog would take the shortcut, and its new run would close this.
          event.preventDefault();
          event.currentTarget.requestSubmit();
        }}
      >
        <div className="grid items-start gap-x-6 gap-y-4 overflow-y-auto px-4 pt-1 pb-4 md:grid-cols-2">
          <div className="flex min-w-0 flex-col gap-3">
            <TypedField
              label="Description"
              placeholder="What this case is for"
              error={messageOf(problemsIn('description'))}
              initial={initial.description ?? ''}
              onType={(text) => edit({ description: text || undefined })}
            />
            <InputForm
              schema={inputs}
              value={testCase.vars}
              problems={problemsIn('vars')}
              onChange={(vars) => edit({ vars })}
              onObstacle={setInputObstacle}
            />
            <RecordedOutput
              value={testCase.providerOutput}
              offered={offeredOutput}
              onChange={(providerOutput) => edit({ providerOutput })}
            />
          </div>
          <AssertionList
            assertions={testCase.assert}
            variables={Object.keys(testCase.vars)}
            problemsOf={problemsOf}
            onChange={(assert) => edit({ assert })}
            onUnreadable={(more) => setUnreadable((count) => count + (more ? 1 : -1))}
          />
        </div>
        <div className="flex flex-wrap items-center justify-end gap-2 border-t px-4 py-3">
          {children && <div className="w-full">{children}</div>}
          <p className="wrap-anywhere flex-1 basis-64 text-muted text-xs">{note}</p>
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" variant="primary" disabledReason={disabledReason}>
            {submitLabel}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
