'use client';

import { useState } from 'react';
import type { JsonObject, JsonSchema } from '@/lib/contracts/json-schema';
import { RunForm } from './run-form';
import { TrialResults } from './trial-results';
import { useTrial } from './use-trial';

interface TryVersionProps {
  /** As `agent/environment/variant/version`. */
  reference: string;
  inputs: JsonSchema;
}

/** Runs a released version on an input that is typed in. */
export function TryVersion({ reference, inputs }: TryVersionProps) {
  const [agent, , variant, version] = reference.split('/');
  const [input, setInput] = useState<JsonObject>({});
  const trial = useTrial();
  return (
    <div className="grid items-start gap-x-6 gap-y-4 *:min-w-0 lg:grid-cols-2">
      <RunForm
        prompt={`${agent}/${variant}`}
        schema={inputs}
        input={input}
        onInput={setInput}
        trials={[trial]}
        onRun={() => trial.start({ path: `/playground/${reference}`, input, title: `Version ${version}` })}
      />
      <TrialResults trials={[trial]} />
    </div>
  );
}
