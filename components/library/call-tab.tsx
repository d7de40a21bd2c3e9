'use client';

import { Loaded } from '@/components/api/loaded';
import { API_ROOT } from '@/components/api/read-answer';
import { Callout } from '@/components/ui/callout';
import { Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { Link } from '@/components/ui/link';
import { useUrlState } from '@/components/ui/use-url-state';
import type { Environment } from '@/lib/library/environments';
import { referenceOf } from './addresses';
import { explainResolution, homeOf, resolvedVersion } from './resolution-words';
import { CALLS, exampleBody, LANGUAGES, writeSnippet } from './snippets';
import { TextCard } from './text-card';
import { type PromptView, useVersion } from './use-version';

const ENVIRONMENT_NAMES: Record<Environment, string> = { dev: 'dev', staging: 'staging', prod: 'prod' };

const PURPOSES: Record<keyof typeof CALLS, string> = {
  run: 'Promptgate calls the model and checks its output. Replace the example input with your own.',
  resolve: 'Fetches the prompt, for an application that calls its own model.',
  validate: "Checks an output against the prompt's contract. Replace the example with your model's raw text.",
};

/** A labelled choice that lives in the URL. */
function useChoice<Value extends string>(
  label: string,
  options: Record<Value, string>,
  fallback: NoInfer<Value>,
) {
  const [wanted, choose] = useUrlState(label.toLowerCase(), fallback);
  const value = Object.hasOwn(options, wanted) ? (wanted as Value) : fallback;
  const field = (
    <Field label={label}>
      {(control) => <Select {...control} value={value} options={options} onValueChange={choose} />}
    </Field>
  );
  return [value, field] as const;
}

export function CallTab({ prompt, version }: PromptView) {
  const [call, callField] = useChoice('Request', CALLS, 'run');
  const [language, languageField] = useChoice('Language', LANGUAGES, 'curl');

  // Until another is chosen, the reference is one that gives the version on show.
  const home = homeOf(prompt, version) ?? 'dev';
  const [environment, environmentField] = useChoice('Environment', ENVIRONMENT_NAMES, home);
  const [follow, followField] = useChoice(
    'Reference',
    { latest: 'Latest', pinned: `Pinned to ${version}` },
    prompt.environments[home]?.version === version ? 'latest' : 'pinned',
  );
  const wanted = follow === 'latest' ? 'latest' : version;
  const resolved = resolvedVersion(prompt, environment, wanted);
  const reference = referenceOf(prompt, environment, wanted);
  const query = useVersion(prompt, resolved ?? version);

  return (
    <>
      <div className="grid max-w-3xl grid-cols-2 gap-3 md:grid-cols-4">
        {callField}
        {environmentField}
        {followField}
        {languageField}
      </div>
      {!resolved && (
        <Callout tone="warning" title="This reference does not resolve yet.">
          {follow === 'latest'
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
            text={writeSnippet(language, {
              url: `${location.origin}${API_ROOT}/${call}/${reference}`,
              body: exampleBody(call, detail),
            })}
          />
        )}
      </Loaded>
      <p className="text-muted">
        {PURPOSES[call]} Set <code>PROMPTGATE_TOKEN</code> to{' '}
        <Link href="/settings?tab=tokens" className="rounded-sm text-accent underline">
          an API token
        </Link>
        .
      </p>
    </>
  );
}
