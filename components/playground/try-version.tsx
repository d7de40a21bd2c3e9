'use client';

import { useState } from 'react';
import type { JsonObject, JsonSchema } from '@/lib/contracts/json-schema';
import { formatReference, promptName } from '@/lib/library/names';
import type { Reference } from '@/lib/library/reference';
import { RunForm } from './run-form';
import { TrialResults } from './trial-results';
import { useTrial } from './use-trial';

interface TryVersionProps {
  reference: Reference;
  inputs: JsonSchema;
}

/** Runs a released version on an input that is typed in. */
export function TryVersion({ reference, inputs }: TryVersionProps) {
  const path = `/playground/${formatReference(reference)}`;
  const [input, setInput] = useState<JsonObject>({});
  const trial = useTrial();
  return (
    <div className="grid items-start gap-x-6 gap-y-4 *:min-w-0 lg:grid-cols-2">
      <RunForm
        prompt={promptName(reference)}
        schema={inputs}
        input={input}
        onInput={setInput}
        trials={[trial]}
        onRun={() => trial.start({ path, input, title: `Version ${reference.version}` })}
      />
      <TrialResults trials={[trial]} />
    </div>
  );
}
