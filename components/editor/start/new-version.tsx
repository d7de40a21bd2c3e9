import { useState } from 'react';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { promptHref } from '@/components/shell/hrefs';
import { Textarea } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { useLeaveGuard } from '@/components/ui/leave-guard';
import type { VersionDetail } from '@/lib/api/routes/prompts';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { OpenDrafts } from './open-drafts';
import { SubmitRow } from './submit-row';
import { useCreateDraft } from './use-create-draft';

/** `prompt` is `agent/variant`. With no `version`, the one served nearest to production is copied. */
export function NewVersion({ prompt, version }: { prompt: string; version: string | null }) {
  const [agent = '', variant = ''] = prompt.split('/').map(encodeURIComponent);
  const path = `/prompts/${agent}/${variant}`;
  const detail = useApi<PromptDetail>(path);
  const from = version || detail.data?.head;
  const base = useApi<VersionDetail>(`${path}/versions/${encodeURIComponent(from ?? '')}`, {
    enabled: Boolean(from),
  });

  return (
    <Loaded query={detail}>
      {(found) => (
        <div className="flex flex-col gap-4">
          <OpenDrafts agent={found.agent} variant={found.variant} />
          {from ? (
            <Loaded query={base}>
              {(copied) => <ChangelogForm base={copied} next={found.next_version} />}
            </Loaded>
          ) : (
            <p className="text-muted">This prompt has no released version to start from.</p>
          )}
        </div>
      )}
    </Loaded>
  );
}

function ChangelogForm({ base, next }: { base: VersionDetail; next: string }) {
  const [changelog, setChangelog] = useState('');
  const {
    schema: _schema,
    inputs: _inputs,
    created: _created,
    last_tested: _tested,
    deprecated: _deprecated,
    ...content
  } = base;
  const creation = useCreateDraft(
    async () => ({ ...content, version: next, changelog }),
    ['changelog'],
    `?beside=${base.version}`,
  );
  useLeaveGuard(changelog !== '' && !creation.started);

  return (
    <form className="flex flex-col gap-4" onSubmit={creation.submit}>
      <p>
        Version <strong className="font-medium">{next}</strong> starts as a copy of {base.version}. The editor
        says when your changes need a higher number.
      </p>
      <Field
        label="Changelog"
        hint="What will change, and why. You can edit it later."
        error={creation.errorOf('changelog')}
      >
        {(control) => (
          <Textarea
            {...control}
            autoFocus
            rows={3}
            value={changelog}
            onChange={({ target }) => setChangelog(target.value)}
          />
        )}
      </Field>
      <SubmitRow creation={creation} back={promptHref(base)} />
    </form>
  );
}
