'use client';

import { ArrowLeftRight, GitCompareArrows } from 'lucide-react';
import { Loaded } from '@/components/api/loaded';
import { VersionDiff } from '@/components/diff/version-diff';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { useUrlState } from '@/components/ui/use-url-state';
import { promptName } from '@/lib/library/names';
import { NewDraftLink } from './new-draft-link';
import { type PromptView, useVersion } from './use-version';
import { VersionSelect } from './version-select';

function Comparison({ prompt, version }: PromptView) {
  const versions = prompt.versions.map((each) => each.version);
  const [wantedFrom, setFrom] = useUrlState('from');
  const [wantedTo, setTo] = useUrlState('to');
  // By default, the step that led to the version on show; for the oldest, the step that followed it.
  const step = Math.min(versions.indexOf(version), versions.length - 2);
  const choose = (wanted: string, index: number) =>
    versions.includes(wanted) ? wanted : (versions[index] ?? version);
  const from = choose(wantedFrom, step + 1);
  const to = choose(wantedTo, step);
  const oldVersion = useVersion(prompt, from);
  const newVersion = useVersion(prompt, to);

  // Both go in the URL, so that a link shows the same pair after the next release.
  function compare(first: string, second: string) {
    setFrom(first);
    setTo(second);
  }

  return (
    <>
      <div className="flex items-center gap-2 *:min-w-0">
        <span className="shrink-0 text-muted">From</span>
        <VersionSelect
          prompt={prompt}
          label="From version"
          value={from}
          onValueChange={(next) => compare(next, to)}
        />
        <span className="shrink-0 text-muted">to</span>
        <VersionSelect
          prompt={prompt}
          label="To version"
          value={to}
          onValueChange={(next) => compare(from, next)}
        />
        <Button variant="ghost" size="icon" aria-label="Swap the versions" onClick={() => compare(to, from)}>
          <ArrowLeftRight />
        </Button>
      </div>
      <Loaded query={oldVersion}>
        {(before) => (
          <Loaded query={newVersion}>{(after) => <VersionDiff before={before} after={after} />}</Loaded>
        )}
      </Loaded>
    </>
  );
}

export function CompareTab({ prompt, version }: PromptView) {
  if (prompt.versions.length > 1) return <Comparison prompt={prompt} version={version} />;
  return (
    <EmptyState
      icon={GitCompareArrows}
      title="Nothing to compare yet"
      description={`${version} is the only version. Once there is a second, this shows each word that changed.`}
    >
      <NewDraftLink from={promptName(prompt)} version={version} />
    </EmptyState>
  );
}
