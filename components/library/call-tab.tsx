'use client';

import { Loaded } from '@/components/api/loaded';
import { Callout } from '@/components/ui/callout';
import { Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';
import { useUrlChoice } from '@/components/ui/use-url-choice';
import { ENVIRONMENT_OPTIONS } from './environment-options';
import { referenceOf } from './reference-of';
import { explainResolution, homeOf, resolvedVersion } from './resolution-words';
import { CALLS, exampleBody, LANGUAGES, writeSnippet } from './snippets';
import { TextCard } from './text-card';
import { type PromptView, useVersion } from './use-version';

const PURPOSES: Record<keyof typeof CALLS, string> = {
  run: 'Promptgate calls the model and checks its output. Replace the example input with your own.',
  resolve: 'Fetches the prompt, for an application that calls its own model.',
  validate: "Checks an output against the prompt's contract. Replace the example with your model's raw text.",
};

function SelectField<Value extends string>({
  label,
  ...choice
}: { label: string } & ReturnType<typeof useUrlChoice<Value>>) {
  return <Field label={label}>{(control) => <Select {...control} {...choice} />}</Field>;
}

export function CallTab({ prompt, version }: PromptView) {
  const request = useUrlChoice('request', CALLS, 'run');
  const language = useUrlChoice('language', LANGUAGES, 'curl');

  // Until another is chosen, the reference is one that gives the version on show.
  const home = homeOf(prompt, version) ?? 'dev';
  const place = useUrlChoice('environment', ENVIRONMENT_OPTIONS, home);
  const follow = useUrlChoice(
    'reference',
    { latest: 'Latest', pinned: `Pinned to ${version}` },
    prompt.environments[home]?.version === version ? 'latest' : 'pinned',
  );
  const [call, environment] = [request.value, place.value];
  const wanted = follow.value === 'latest' ? 'latest' : version;
  const resolved = resolvedVersion(prompt, environment, wanted);
  const reference = referenceOf(prompt, environment, wanted);
  const query = useVersion(prompt, resolved ?? version);

  return (
    <>
      <div className="grid max-w-3xl grid-cols-2 gap-3 md:grid-cols-4">
        <SelectField label="Request" {...request} />
        <SelectField label="Environment" {...place} />
        <SelectField label="Reference" {...follow} />
        <SelectField label="Language" {...language} />
      </div>
      {!resolved && (
        <Callout tone="warning" title="This reference does not resolve yet.">
          {wanted === 'latest'
            ? explainResolution(prompt, environment)
            : `${version} is not released in ${environment}, and a pin that matches nothing answers 404.`}
        </Callout>
      )}
      <Loaded query={query}>
        {(detail) => (
          <TextCard
            title="Snippet"
            badge={
              resolved && <span className="wrap-anywhere text-muted text-xs">Reaches version {resolved}</span>
            }
            text={writeSnippet(language.value, {
              origin: location.origin,
              call,
              reference,
              body: exampleBody(call, detail),
            })}
          />
        )}
      </Loaded>
      <p className="text-muted">
        {PURPOSES[call]} Set <code>PROMPTGATE_TOKEN</code> to{' '}
        <Link href="/settings?tab=tokens" className={TEXT_LINK}>
          an API token
        </Link>{' '}
        that has access to {environment}.
      </p>
    </>
  );
}
