import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { useApi, withQuery } from '@/components/api/use-api';
import { promptHref } from '@/components/shell/hrefs';
import { Callout } from '@/components/ui/callout';
import { Choice } from '@/components/ui/choice';
import { Input } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { useLeaveGuard } from '@/components/ui/leave-guard';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';
import type { Actor } from '@/lib/auth/actor';
import type { Starter } from '@/lib/gate/authoring/starters';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import type { PromptList } from '@/lib/library/list-prompts';
import { promptName } from '@/lib/library/names';
import { BLANK, draftFrom } from './first-draft';
import { seedSuite } from './first-suite';
import { OpenDrafts } from './open-drafts';
import { SubmitRow } from './submit-row';
import { useCreateDraft } from './use-create-draft';

const NAMES = [
  { field: 'agent', label: 'Agent', hint: 'The application that calls it.' },
  { field: 'variant', label: 'Variant', hint: 'The job that it does there.' },
  { field: 'owner', label: 'Owner', hint: 'Who answers for it.' },
] as const;

const FROM_NOTHING = {
  id: 'blank',
  title: 'Blank',
  description: 'One variable, free text, and nothing else.',
};

type Names = Record<(typeof NAMES)[number]['field'], string>;

export function NewPrompt({ starters, user }: { starters: Starter[]; user: Actor }) {
  const [chosen, choose] = useState(starters[0]?.id);
  const starter = starters.find(({ id }) => id === chosen);
  const [typed, setTyped] = useState<Partial<Names>>({});
  const names = {
    agent: starter?.draft.agent ?? '',
    variant: starter?.draft.variant ?? '',
    owner: user.name,
    ...typed,
  };
  const agent = names.agent.trim();
  const variant = names.variant.trim();
  const prompt = promptName({ agent, variant });

  const namesakes = useApi<PromptList>(withQuery('/prompts', { agent, q: variant, limit: 200 }), {
    enabled: Boolean(agent && variant),
  });
  const foundIn = (list?: PromptList) => list?.prompts.find((each) => promptName(each) === prompt);
  const existing = foundIn(namesakes.data);

  async function makeDraft() {
    const draft = { ...(starter ? await draftFrom(starter) : BLANK), agent, variant, owner: names.owner };
    if (existing)
      return { ...draft, version: (await callApi<PromptDetail>(`/prompts/${prompt}`)).next_version };
    // Someone quick may not have been told yet.
    if (foundIn((await namesakes.refetch()).data)) {
      throw new Error(
        `Nothing was created, because ${prompt} exists. Choose another name, or try again to add to it.`,
      );
    }
    return draft;
  }
  const fields = NAMES.map(({ field }) => field);
  const creation = useCreateDraft(
    makeDraft,
    fields,
    starter && `?starter=${starter.id}&panel=playground`,
    starter && ((change) => seedSuite(change, starter)),
  );
  useLeaveGuard(Object.keys(typed).length > 0 && !existing && !creation.started);

  return (
    <form className="flex flex-col gap-5" onSubmit={creation.submit}>
      <fieldset className="grid min-w-0 gap-2 sm:grid-cols-2">
        <legend className="mb-1.5 font-medium text-xs">Starting point</legend>
        {[...starters, FROM_NOTHING].map(({ id, title, description }) => (
          <Choice
            key={id}
            name="starter"
            title={title}
            description={description}
            className="py-3 sm:last:col-span-2"
            checked={id === (starter ?? FROM_NOTHING).id}
            onChange={() => choose(id)}
          />
        ))}
      </fieldset>
      <div className="grid gap-3 sm:grid-cols-3">
        {NAMES.map(({ field, label, hint }) => (
          <Field key={field} label={label} hint={hint} error={creation.errorOf(field)}>
            {(control) => (
              <Input
                {...control}
                autoCapitalize="none"
                autoComplete="off"
                spellCheck={false}
                value={names[field]}
                onChange={({ target }) => setTyped({ ...typed, [field]: target.value })}
              />
            )}
          </Field>
        ))}
      </div>
      <div className="flex flex-col gap-2">
        {existing ? (
          <>
            <Callout tone="warning" title={`${prompt} already exists.`}>
              A draft under this name becomes its next version. Choose another name, or{' '}
              <Link href={promptHref(existing)} className={TEXT_LINK}>
                look at that prompt
              </Link>
              .
            </Callout>
            <OpenDrafts agent={agent} variant={variant} />
          </>
        ) : (
          <p className="wrap-anywhere text-muted">
            Applications will ask for{' '}
            <code className="text-ink">{`${agent || 'agent'}/prod/${variant || 'variant'}/latest`}</code>
          </p>
        )}
      </div>
      <SubmitRow creation={creation} back="/library" />
    </form>
  );
}
