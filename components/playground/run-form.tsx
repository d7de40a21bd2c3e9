import { Play, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useModels } from '@/components/providers/use-models';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Shortcut } from '@/components/ui/shortcut';
import { useShortcut } from '@/components/ui/use-shortcut';
import type { JsonObject, JsonSchema } from '@/lib/contracts/json-schema';
import { promptName } from '@/lib/library/names';
import { SUMMARIZER_PROMPT } from '@/lib/summarizer/summary';
import { InputForm } from './input-form';
import type { Trial } from './use-trial';

const OFFLINE_PROMPT = promptName(SUMMARIZER_PROMPT);

interface RunFormProps {
  /** As `agent/variant`. */
  prompt: string;
  schema: JsonSchema;
  input: JsonObject;
  onInput: (input: JsonObject) => void;
  /** The first is the one that the form's schema belongs to. */
  trials: [Trial, ...Trial[]];
  obstacle?: string;
  onRun: () => void;
  /** Beside the button. */
  children?: ReactNode;
}

/** An input, and the button that runs it. */
export function RunForm({ prompt, schema, input, onInput, trials, onRun, children, ...props }: RunFormProps) {
  const [inputObstacle, setInputObstacle] = useState<string>();
  const noModel = useModels()?.length === 0;
  const offline = prompt === OFFLINE_PROMPT;
  const obstacle = props.obstacle ?? (noModel && !offline ? 'No model is configured.' : inputObstacle);
  const pending = trials.filter((trial) => trial.pending);
  const running = pending.length > 0;

  useShortcut('Enter', () => {
    if (!obstacle && !running) onRun();
  });

  function cancel() {
    for (const trial of pending) trial.clear();
  }

  return (
    <div className="flex flex-col gap-3">
      {noModel && (
        <Callout tone="warning" title="No model is configured.">
          {offline
            ? 'The offline engine will answer. It does not read the prompt, so a run checks only the contract.'
            : 'Only the summarizer has an offline engine, so this prompt cannot run yet.'}{' '}
          To use a model, set <code>ANTHROPIC_API_KEY</code> or <code>OPENAI_API_KEY</code> and restart
          Promptgate.
        </Callout>
      )}
      <InputForm
        schema={schema}
        value={input}
        onChange={onInput}
        problems={trials[0].problemsWith(input)}
        onObstacle={setInputObstacle}
      />
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <Button
          variant={running ? 'secondary' : 'primary'}
          aria-keyshortcuts={running ? undefined : 'Control+Enter Meta+Enter'}
          disabledReason={running ? undefined : obstacle}
          // The second click of a double click would cancel what the first began.
          onClick={({ detail }) => detail < 2 && (running ? cancel() : onRun())}
        >
          {running ? <Square /> : <Play />}
          {running ? 'Cancel' : 'Run'}
          {!running && <Shortcut keyLabel="↵" />}
        </Button>
        {children}
        <p className="ml-auto text-muted text-xs">Inputs are not stored.</p>
      </div>
    </div>
  );
}
