import { useId, useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { ApiError } from '@/components/api/api-error';
import { RunForm } from '@/components/playground/run-form';
import { TrialResults } from '@/components/playground/trial-results';
import { useTrial } from '@/components/playground/use-trial';
import { Select } from '@/components/ui/controls';
import { useUrlState } from '@/components/ui/use-url-state';
import type { JsonObject, JsonSchema } from '@/lib/contracts/json-schema';
import { promptName } from '@/lib/library/names';
import { unsavedFields } from '../saving/draft-state';
import { agreeOn, FIELDS, type Form, labelsOf } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';
import { useBaseline } from './use-baseline';

interface DraftPlaygroundProps {
  draft: OpenDraft;
  inputs: JsonSchema;
  input: JsonObject;
  onInput: (input: JsonObject) => void;
}

export function DraftPlayground({ draft, inputs, input, onInput }: DraftPlaygroundProps) {
  const { change, form, saver, held } = draft;
  const refusal = useRefusal('author', 'try a draft');
  const selectId = useId();
  const [, showPanel] = useUrlState('panel');
  const baseline = useBaseline(change);
  const ofDraft = useTrial();
  const ofRelease = useTrial();
  const [tried, setTried] = useState<Form>(form);

  function obstacle() {
    if (refusal) return refusal;
    return held.length > 0 ? `A run uses the saved draft. Not saved: ${labelsOf(held)}.` : undefined;
  }

  async function saveFirst() {
    await saver.save();
    const state = saver.read();
    const stuck = unsavedFields(state).filter((field) => state.form[field] === form[field]);
    if (stuck.length === 0) return;
    const message = `Nothing was run, because this could not be saved: ${labelsOf(stuck)}.`;
    throw new ApiError({ code: 'conflict', message });
  }

  function run() {
    // The shortcut works from any panel.
    showPanel('playground');
    setTried(form);
    const after = saveFirst();
    ofDraft.start({ path: `/changes/${change.id}/playground`, title: `Draft ${form.version}`, input, after });
    const beside = baseline.requestFor(input, inputs);
    if (beside) ofRelease.start({ ...beside, after });
    else ofRelease.clear();
  }

  const editedSince =
    ofDraft.request?.input !== input || FIELDS.some((field) => !agreeOn(field, tried, form));
  return (
    <>
      <RunForm
        prompt={promptName(change)}
        schema={inputs}
        input={input}
        onInput={onInput}
        trials={[ofDraft, ofRelease]}
        obstacle={obstacle()}
        onRun={run}
      >
        {baseline.options ? (
          <div className="flex items-center gap-2">
            <label htmlFor={selectId} className="text-muted">
              Beside
            </label>
            <Select
              id={selectId}
              className="max-w-52"
              value={baseline.choice}
              options={baseline.options}
              onValueChange={baseline.choose}
            />
          </div>
        ) : (
          <p className="text-muted text-xs">No released version to run beside.</p>
        )}
      </RunForm>
      <TrialResults trials={[ofDraft, ofRelease]}>
        {ofDraft.answer && editedSince && 'Edited since this run'}
      </TrialResults>
    </>
  );
}
