import { keepPreviousData } from '@tanstack/react-query';
import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Loaded } from '@/components/api/loaded';
import { useApi, withQuery } from '@/components/api/use-api';
import { Callout } from '@/components/ui/callout';
import { Choice } from '@/components/ui/choice';
import { Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import type { Estimate } from '@/lib/suites/runs/estimate-run';
import { EVIDENCE_KINDS, type Evidence } from '@/lib/suites/runs/evidence';
import { EVIDENCE_WORDS } from './evidence-words';
import { RunEstimate } from './run-estimate';

const REPEATS = { 1: 'Once', 2: '2 times', 3: '3 times', 5: '5 times', 10: '10 times' };

// A price from an earlier opening may be of another suite.
const FRESH = { gcTime: 0 };

function obstacleIn({ cases, available }: Estimate): string | undefined {
  if (cases === 0) return 'The suite has no cases, and an empty suite cannot pass. Add one first.';
  if (available.evidence.length > 0) return undefined;
  const { model, recorded } = EVIDENCE_WORDS;
  return `${model.lacking} ${recorded.lacking} Set ANTHROPIC_API_KEY or OPENAI_API_KEY and restart, check the model target, or add recorded outputs.`;
}

interface RunTestsDialogProps {
  title: string;
  subjectPath: string;
  onClose: () => void;
}

export function RunTestsDialog({ title, subjectPath, onClose }: RunTestsDialogProps) {
  const [chosen, choose] = useState<Evidence>();
  const [tier, setTier] = useState<string>();
  const [repeats, setRepeats] = useState('1');

  const path = `${subjectPath}/test-estimate`;
  const offer = useApi<Estimate>(path, FRESH);
  // The server lists the strongest kind first, though its own default prefers recorded outputs.
  const evidence = chosen ?? offer.data?.available.evidence[0];
  const choices = { evidence, tier, repeats: Number(repeats) };
  const obstacle = offer.data && obstacleIn(offer.data);
  const estimate = useApi<Estimate>(withQuery(path, choices), {
    ...FRESH,
    enabled: Boolean(evidence) && !obstacle,
    placeholderData: keepPreviousData,
  });
  const priced = estimate.data && !estimate.isPlaceholderData;

  return (
    <FormDialog
      title={title}
      submitLabel="Start run"
      disabledReason={obstacle ?? (priced ? undefined : 'The estimate comes first.')}
      submit={() => callApi(`${subjectPath}/test-runs`, { method: 'POST', body: choices })}
      onClose={onClose}
    >
      <Loaded query={offer}>
        {({ available }) =>
          obstacle ? (
            <Callout tone="warning" title="Nothing can be run yet.">
              {obstacle}
            </Callout>
          ) : (
            <>
              <Loaded query={estimate}>{(shown) => <RunEstimate estimate={shown} />}</Loaded>
              <fieldset className="flex min-w-0 flex-col gap-1.5">
                <legend className="mb-1 font-medium text-xs">Evidence</legend>
                {available.evidence.map((kind) => (
                  <Choice
                    key={kind}
                    name="evidence"
                    title={EVIDENCE_WORDS[kind].title}
                    description={EVIDENCE_WORDS[kind].shows}
                    checked={kind === evidence}
                    onChange={() => choose(kind)}
                  />
                ))}
                <p className="text-muted text-xs">
                  {EVIDENCE_KINDS.filter((kind) => !available.evidence.includes(kind))
                    .map(
                      (kind) =>
                        `${EVIDENCE_WORDS[kind].title} evidence is not available. ${EVIDENCE_WORDS[kind].lacking} `,
                    )
                    .join('')}
                  {evidence === 'recorded' && 'A case without a recorded output needs a model. '}
                  {evidence !== 'model' &&
                    available.evidence.includes('model') &&
                    'With a model configured, the default policy accepts only model evidence.'}
                </p>
              </fieldset>
              <div className="grid gap-3 sm:auto-cols-fr sm:grid-flow-col">
                {estimate.data?.tier && (
                  <Field label="Tier" hint="One model, with no fallback.">
                    {(control) => (
                      <Select
                        {...control}
                        value={tier ?? estimate.data.tier ?? ''}
                        options={Object.fromEntries(available.tiers.map((name) => [name, name]))}
                        onValueChange={setTier}
                      />
                    )}
                  </Field>
                )}
                <Field label="Run each case" hint="A case must pass every time.">
                  {(control) => (
                    <Select<string>
                      {...control}
                      value={repeats}
                      options={REPEATS}
                      onValueChange={setRepeats}
                    />
                  )}
                </Field>
              </div>
            </>
          )
        }
      </Loaded>
    </FormDialog>
  );
}
