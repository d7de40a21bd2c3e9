'use client';

import { FileClock } from 'lucide-react';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { useOpenChanges } from '@/components/changes/list/use-open-changes';
import { changeHref } from '@/components/shell/hrefs';
import { testsTab } from '@/components/suites/tests-tab';
import { buttonStyles } from '@/components/ui/button-styles';
import { Callout } from '@/components/ui/callout';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { useUrlState } from '@/components/ui/use-url-state';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { EnvironmentCards } from './environment-cards';
import { Flags } from './flags';
import { NewDraftLink } from './new-draft-link';
import { OpenChanges } from './open-changes';
import { promptTabs } from './prompt-tabs';
import { VersionSelect } from './version-select';

function Unreleased({ prompt }: { prompt: PromptId }) {
  const drafts = useOpenChanges(prompt).data?.changes;
  const allClosed = drafts?.length === 0;
  const state = allClosed ? 'Its drafts were all closed.' : 'Its draft shows what still blocks that.';
  const content = (
    <EmptyState
      icon={FileClock}
      title="Not released yet"
      description={`Applications cannot resolve this prompt until a version is released. ${state}`}
    >
      {allClosed && <NewDraftLink />}
      {drafts?.[0] && (
        <Link href={changeHref(drafts[0].id)} className={buttonStyles({ variant: 'primary' })}>
          Go to the draft
        </Link>
      )}
    </EmptyState>
  );
  return (
    <>
      <PageHeader title={promptName(prompt)} />
      <div className="flex flex-col gap-3">
        <OpenChanges prompt={prompt} />
        <Tabs
          label="About this prompt"
          tabs={[{ id: 'content', label: 'Content', content }, testsTab({ prompt })]}
        />
      </div>
    </>
  );
}

function Released({ prompt, head }: { prompt: PromptDetail; head: string }) {
  const [wanted, show] = useUrlState('version', head);
  const version = prompt.versions.some((each) => each.version === wanted) ? wanted : head;
  return (
    <>
      <PageHeader
        title={promptName(prompt)}
        badges={<Flags flags={prompt.flags} />}
        actions={
          <>
            <VersionSelect prompt={prompt} label="Version" value={version} onValueChange={show} />
            <NewDraftLink from={promptName(prompt)} version={version} />
          </>
        }
      />
      <div className="flex flex-col gap-3">
        {version !== wanted && (
          <Callout tone="warning" title={`There is no version ${wanted}.`}>
            This is {version}; the history lists the others.
          </Callout>
        )}
        <EnvironmentCards prompt={prompt} />
        <OpenChanges prompt={prompt} />
        <Tabs
          label="About this prompt"
          className="max-sm:**:[[role=tab]]:px-0.5 max-sm:*:[[role=tablist]]:justify-between"
          tabs={promptTabs({ prompt, version })}
        />
      </div>
    </>
  );
}

export function PromptPage(id: PromptId) {
  const query = useApi<PromptDetail>(`/prompts/${promptName(id)}`);
  // Asked for now, so that the changes do not push the tabs down a moment after they appear.
  useOpenChanges(id);
  return (
    <Loaded query={query}>
      {(prompt) =>
        prompt.head ? <Released prompt={prompt} head={prompt.head} /> : <Unreleased prompt={prompt} />
      }
    </Loaded>
  );
}
